<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-switchplane-model">
    <comment>Switchplane model</comment>
    <comment xml:lang="zh_CN">Switchplane 模型</comment>
    <sub-class-of type="text/plain"/>
    <icon name="switchplane"/>
    <glob pattern="*.eqs"/>
  </mime-type>
  <mime-type type="application/x-switchplane-workspace">
    <comment>Switchplane workspace</comment>
    <comment xml:lang="zh_CN">Switchplane 工作区</comment>
    <sub-class-of type="application/json"/>
    <icon name="switchplane"/>
    <glob pattern="*.plane"/>
  </mime-type>
</mime-info>
