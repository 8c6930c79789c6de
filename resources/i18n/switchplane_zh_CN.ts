<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>core</name>
    <message>
        <source> This rules out cycles within one mode, not those that cross or slide.</source>
        <translation>这排除了位于单个区域内的闭轨，但不排除穿越环和滑模环。</translation>
    </message>
    <message>
        <source> and </source>
        <translation> 与 </translation>
    </message>
    <message>
        <source> is broken.</source>
        <translation> 不成立。</translation>
    </message>
    <message>
        <source> rises</source>
        <translation> 增大</translation>
    </message>
    <message>
        <source> with </source>
        <translation>，满足 </translation>
    </message>
    <message>
        <source>&apos;!&apos; parameters that depend on more than parameters</source>
        <translation>依赖于参数以外之量的“!”参数</translation>
    </message>
    <message>
        <source>&apos;#include&apos;: included files</source>
        <translation>“#include”：包含其他文件</translation>
    </message>
    <message>
        <source>&apos;0=&apos;: differential-algebraic equations</source>
        <translation>“0=”：微分代数方程</translation>
    </message>
    <message>
        <source>&apos;dt&apos; below zero: files that run backward in time</source>
        <translation>“dt”为负：时间倒向的文件</translation>
    </message>
    <message>
        <source>&apos;int&apos;: Volterra integral equations</source>
        <translation>“int”：Volterra 积分方程</translation>
    </message>
    <message>
        <source>&apos;total&apos;: time spans that are not positive</source>
        <translation>“total”：非正的时间跨度</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; is a function; write {0}(...)</source>
        <translation>“{0}”是函数；请写成 {0}(...)</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; is not a function; to multiply, write {0}*(...)</source>
        <translation>“{0}”不是函数；若是相乘，请写成 {0}*(...)</translation>
    </message>
    <message>
        <source>&apos;{0}{1}&apos; is ambiguous, because &apos;{1}&apos; is a name; write &apos;{0}*{1}&apos; or &apos;{0}e+{2}&apos;</source>
        <translation>“{0}{1}”有歧义，因为“{1}”是一个名称；请写成“{0}*{1}”或“{0}e+{2}”</translation>
    </message>
    <message>
        <source>&apos;{}&apos; already has a history</source>
        <translation>“{}”已有初始函数</translation>
    </message>
    <message>
        <source>&apos;{}&apos; carries no workspace: Switchplane did not export it, or another program has saved it since</source>
        <translation>“{}”不含工作区：它不是 Switchplane 导出的，或此后被其他程序保存过</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is a folder, not a model file</source>
        <translation>“{}”是文件夹，不是模型文件</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is also defined on line {}</source>
        <translation>“{}”在第 {} 行也有定义</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is also defined on line {}; XPPAUT ignores case</source>
        <translation>“{}”在第 {} 行也有定义；XPPAUT 不区分大小写</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is given twice</source>
        <translation>“{}”给出了两次</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a finite number{}</source>
        <translation>“{}”不是有限的数{}</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a function</source>
        <translation>“{}”不是函数</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a name</source>
        <translation>“{}”不是名称</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a number</source>
        <translation>“{}”不是数</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a text file</source>
        <translation>“{}”不是文本文件</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a variable, so it cannot be delayed</source>
        <translation>“{}”不是变量，不能带时滞</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a variable, so it has no initial value</source>
        <translation>“{}”不是变量，没有初值</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a {}{}</source>
        <translation>“{}”不是{}{}</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is reserved; choose another name</source>
        <translation>“{}”是保留字；请另取名称</translation>
    </message>
    <message>
        <source>&apos;{}&apos; needs the name of a variable here</source>
        <translation>“{}”在这里需要一个变量名</translation>
    </message>
    <message>
        <source>&apos;{}&apos; takes 1 argument, but has {} here</source>
        <translation>“{}”需要 1 个自变量，这里却有 {} 个</translation>
    </message>
    <message>
        <source>&apos;{}&apos; takes {} arguments, but has {} here</source>
        <translation>“{}”需要 {} 个自变量，这里却有 {} 个</translation>
    </message>
    <message>
        <source>&apos;{}&apos; uses </source>
        <translation>“{}”用到 </translation>
    </message>
    <message>
        <source>&apos;{}&apos;: Bessel, error and gamma functions</source>
        <translation>“{}”：Bessel 函数、误差函数和伽马函数</translation>
    </message>
    <message>
        <source>&apos;{}&apos;: divisors that are not positive</source>
        <translation>“{}”：非正的除数</translation>
    </message>
    <message>
        <source>&apos;{}&apos;: maps in discrete time</source>
        <translation>“{}”：离散时间映射</translation>
    </message>
    <message>
        <source>&apos;{}&apos;: random numbers and other noise</source>
        <translation>“{}”：随机数及其他噪声</translation>
    </message>
    <message>
        <source>&apos;{}&apos;: whole parts of changing quantities</source>
        <translation>“{}”：对变化的量取整</translation>
    </message>
    <message>
        <source>&apos;——&apos; is ambiguous; write &apos;_&apos; within a name, or &apos;-&apos; to subtract</source>
        <translation>“——”有歧义；名称中请用“_”，相减请用“-”</translation>
    </message>
    <message>
        <source>, roots move left</source>
        <translation>，特征根向左穿过虚轴</translation>
    </message>
    <message>
        <source>, roots move right</source>
        <translation>，特征根向右穿过虚轴</translation>
    </message>
    <message>
        <source>; did you mean &apos;{}&apos;?</source>
        <translation>；是不是“{}”？</translation>
    </message>
    <message>
        <source>; write decimals with a point</source>
        <translation>；小数点请用“.”</translation>
    </message>
    <message>
        <source>All else is the slice </source>
        <translation>其余内容取自切片 </translation>
    </message>
    <message>
        <source>An orbit {} (×).</source>
        <translation>一条轨线{}（×）。</translation>
    </message>
    <message>
        <source>At {}, by {}.</source>
        <translation>位置 {}，差值 {}。</translation>
    </message>
    <message>
        <source>Cycles are sought with at most 30 variables.</source>
        <translation>只在不超过 30 个变量时搜索极限环。</translation>
    </message>
    <message>
        <source>Dulac&apos;s criterion is for two variables.</source>
        <translation>Dulac 判据只适用于两个变量。</translation>
    </message>
    <message>
        <source>Each of {} orbits {} (×).</source>
        <translation>{} 条轨线{}（×）。</translation>
    </message>
    <message>
        <source>Each panel is a projection. </source>
        <translation>每幅子图都是投影。</translation>
    </message>
    <message>
        <source>Hopf</source>
        <translation>Hopf 分支</translation>
    </message>
    <message>
        <source>Markov chains</source>
        <translation>Markov 链</translation>
    </message>
    <message>
        <source>No equilibrium in the view has eigenvalues to show.</source>
        <translation>视野内没有可显示特征值的平衡点。</translation>
    </message>
    <message>
        <source>No point refutes it, but the bounds do not close on the whole box. A smaller box may settle it.</source>
        <translation>没有找到反例，但区间估计未能覆盖整个范围。缩小范围或许可以判定。</translation>
    </message>
    <message>
        <source>Only the view of one plane shows this.</source>
        <translation>只在单个平面的视图中显示。</translation>
    </message>
    <message>
        <source>Orbits and markers are projected into this box.</source>
        <translation>轨线和标记是在此立方体中的投影。</translation>
    </message>
    <message>
        <source>Orbits and markers are projected onto this plane.</source>
        <translation>轨线和标记是在此平面上的投影。</translation>
    </message>
    <message>
        <source>Some characteristic roots could not be found, so bifurcations may be missing.</source>
        <translation>有些特征根未能求出，可能遗漏分支点。</translation>
    </message>
    <message>
        <source>The assumption </source>
        <translation>假设 </translation>
    </message>
    <message>
        <source>The check is for equations and functions that depend on the present state alone.</source>
        <translation>此验证只适用于仅依赖当前状态的方程和函数。</translation>
    </message>
    <message>
        <source>The check was cancelled.</source>
        <translation>验证已取消。</translation>
    </message>
    <message>
        <source>The delays are too long for all characteristic roots to be found: some may be missing.</source>
        <translation>时滞过长，无法求出全部特征根：可能有遗漏。</translation>
    </message>
    <message>
        <source>The divergence has the other sign here.</source>
        <translation>散度在此处变号。</translation>
    </message>
    <message>
        <source>The divergence vanishes on much of the box, which rules nothing out.</source>
        <translation>散度在大部分范围内为零，不能排除闭轨。</translation>
    </message>
    <message>
        <source>The equations and the function together have more than {} switches and kinks.</source>
        <translation>方程和函数的切换面与折点合计超过 {} 个。</translation>
    </message>
    <message>
        <source>The equations depend on time, so no equilibria are sought.</source>
        <translation>方程显含时间，因此不求平衡点。</translation>
    </message>
    <message>
        <source>The equations depend on time, so no limit cycles are sought.</source>
        <translation>方程显含时间，因此不搜索极限环。</translation>
    </message>
    <message>
        <source>The field changes with time.</source>
        <translation>向量场随时间变化。</translation>
    </message>
    <message>
        <source>The function is not defined in this box.</source>
        <translation>函数在此范围内没有定义。</translation>
    </message>
    <message>
        <source>The model gives no Lyapunov function for these values.</source>
        <translation>在这组参数下，模型没有给出 Lyapunov 函数。</translation>
    </message>
    <message>
        <source>The model gives no such curve for these values.</source>
        <translation>在这组参数下，模型没有给出此类曲线。</translation>
    </message>
    <message>
        <source>The orbit {}.</source>
        <translation>轨线{}。</translation>
    </message>
    <message>
        <source>The search for branches was cut short: some may be missing, or end too soon.</source>
        <translation>解分支的搜索提前结束：可能有遗漏，或有的不完整。</translation>
    </message>
    <message>
        <source>The search for equilibria was cut short: some may be missing.</source>
        <translation>平衡点的搜索提前结束：可能有遗漏。</translation>
    </message>
    <message>
        <source>The search was cancelled.</source>
        <translation>搜索已取消。</translation>
    </message>
    <message>
        <source>The set &apos;{}&apos; is left out: {}.</source>
        <translation>已略去参数组“{}”：{}。</translation>
    </message>
    <message>
        <source>The switch reacts to a delayed value, so a place in the plane does not decide the mode.</source>
        <translation>切换取决于时滞值，平面上的位置不能确定所处的模式。</translation>
    </message>
    <message>
        <source>The switches depend on time.</source>
        <translation>切换条件显含时间。</translation>
    </message>
    <message>
        <source>The value of {} is also built into the formulas.</source>
        <translation>{} 的值也已写入公式。</translation>
    </message>
    <message>
        <source>The work was cancelled, so cycles, separatrices and basins are incomplete.</source>
        <translation>计算已取消，极限环、分界线和吸引域不完整。</translation>
    </message>
    <message>
        <source>This Lyapunov function depends on the past, so it has no level sets in the plane.</source>
        <translation>此 Lyapunov 泛函依赖于过去的状态，在平面上没有等值线。</translation>
    </message>
    <message>
        <source>This is a set of states, which has no place against time.</source>
        <translation>这是状态的集合，不能对时间画出。</translation>
    </message>
    <message>
        <source>This model has no switch.</source>
        <translation>此模型没有切换。</translation>
    </message>
    <message>
        <source>This model has too few parameters to vary.</source>
        <translation>此模型可变化的参数太少。</translation>
    </message>
    <message>
        <source>This uses a later definition, which XPPAUT reads one evaluation late.</source>
        <translation>这里用到后面的定义，XPPAUT 取的是它上一次求值的结果。</translation>
    </message>
    <message>
        <source>V is least at {}</source>
        <translation>V 在 {} 处最小</translation>
    </message>
    <message>
        <source>V is lower here than at the attractor.</source>
        <translation>V 在此处比在吸引子处更小。</translation>
    </message>
    <message>
        <source>V is not defined at the attractor.</source>
        <translation>V 在吸引子处没有定义。</translation>
    </message>
    <message>
        <source>V jumps up where the orbit meets the surface here.</source>
        <translation>轨线在此处到达切换面时，V 向上跳跃。</translation>
    </message>
    <message>
        <source>V never rises</source>
        <translation>V 不增</translation>
    </message>
    <message>
        <source>V rises along the orbit here.</source>
        <translation>V 在此处沿轨线增大。</translation>
    </message>
    <message>
        <source>V rises along the sliding motion here.</source>
        <translation>V 在此处沿滑模运动增大。</translation>
    </message>
    <message>
        <source>Volterra integral equations</source>
        <translation>Volterra 积分方程</translation>
    </message>
    <message>
        <source>Wiener processes and other noise</source>
        <translation>Wiener 过程及其他噪声</translation>
    </message>
    <message>
        <source>With &apos;{}&apos;, XPPAUT shows part of the orbit; here all of it is shown.</source>
        <translation>设置“{}”后 XPPAUT 只显示部分轨线；这里显示全部。</translation>
    </message>
    <message>
        <source>With a delay, the rates depend on the past and not on the place alone.</source>
        <translation>有时滞时，变化率还取决于过去，而不只是当前位置。</translation>
    </message>
    <message>
        <source>With one variable and no delay there is no cycle.</source>
        <translation>没有时滞的单变量系统不存在闭轨。</translation>
    </message>
    <message>
        <source>XPPAUT computes no formula here, so it reads {}={} as {}.</source>
        <translation>XPPAUT 在此不计算公式，因此把 {}={} 读作 {}。</translation>
    </message>
    <message>
        <source>XPPAUT has one index, so a sum cannot stand inside another</source>
        <translation>XPPAUT 只有一个求和指标，求和不能嵌套</translation>
    </message>
    <message>
        <source>XPPAUT ignores a delay unless the file gives the longest, as in &apos;@ delay=10&apos;</source>
        <translation>文件须给出最大时滞（如“@ delay=10”），否则 XPPAUT 会忽略时滞</translation>
    </message>
    <message>
        <source>XPPAUT skips &apos;{}&apos; because of its spacing.</source>
        <translation>由于空格的写法，XPPAUT 会跳过“{}”。</translation>
    </message>
    <message>
        <source>XPPAUT skips the option &apos;{}&apos; because of its spacing.</source>
        <translation>由于空格的写法，XPPAUT 会跳过选项“{}”。</translation>
    </message>
    <message>
        <source>XPPAUT takes this line for &apos;done&apos;; remove the spaces before the &apos;=&apos;</source>
        <translation>XPPAUT 会把此行当作“done”；请删去“=”之前的空格</translation>
    </message>
    <message>
        <source>XPPAUT wraps {} round a circle; here it is not wrapped.</source>
        <translation>XPPAUT 把 {} 绕在圆周上；这里不这样处理。</translation>
    </message>
    <message>
        <source>XPPAUT&apos;s axes are left out: each must be a different variable, or time.</source>
        <translation>已略去 XPPAUT 的坐标轴设置：各轴须为不同的变量或时间。</translation>
    </message>
    <message>
        <source>a file may have at most {} sets</source>
        <translation>一个文件最多有 {} 个参数组</translation>
    </message>
    <message>
        <source>a history may depend on time and on parameters, but not on a variable</source>
        <translation>初始函数可以依赖于时间和参数，但不能依赖于变量</translation>
    </message>
    <message>
        <source>a language, such as zh</source>
        <translation>语言代码，如 zh</translation>
    </message>
    <message>
        <source>a model may have at most {} different delays</source>
        <translation>一个模型最多有 {} 个不同的时滞</translation>
    </message>
    <message>
        <source>a model may have at most {} parameters</source>
        <translation>一个模型最多有 {} 个参数</translation>
    </message>
    <message>
        <source>a model may have at most {} presets</source>
        <translation>一个模型最多有 {} 个预设</translation>
    </message>
    <message>
        <source>a model may have at most {} variables</source>
        <translation>一个模型最多有 {} 个变量</translation>
    </message>
    <message>
        <source>a name at the start of the line</source>
        <translation>行首的名称</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>a negative term, as in 2*(-a)</source>
        <translation>负项，如 2*(-a)</translation>
    </message>
    <message>
        <source>a number, a name or &apos;(&apos;</source>
        <translation>数、名称或“(”</translation>
    </message>
    <message>
        <source>a range must rise from its first number to its second by a finite amount, but this is [{}, {}]</source>
        <translation>范围的上限须大于下限且二者之差有限，这里却是 [{}, {}]</translation>
    </message>
    <message>
        <source>after an operator, XPPAUT needs brackets round {}</source>
        <translation>在运算符之后，XPPAUT 要求加括号：{}</translation>
    </message>
    <message>
        <source>an argument hides &apos;{}&apos;, to which this refers</source>
        <translation>这里指的“{}”被同名的自变量遮蔽了</translation>
    </message>
    <message>
        <source>an array cannot stand inside a %-block</source>
        <translation>数组不能写在 % 块之内</translation>
    </message>
    <message>
        <source>an array&apos;s range is two whole numbers, as in [1..10]</source>
        <translation>数组的范围是两个整数，如 [1..10]</translation>
    </message>
    <message>
        <source>an operator such as &apos;*&apos;</source>
        <translation>运算符，如“*”</translation>
    </message>
    <message>
        <source>an operator</source>
        <translation>运算符</translation>
    </message>
    <message>
        <source>an operator, or a &apos;{}&apos; to close the &apos;{}&apos; in column {}</source>
        <translation>运算符，或用“{}”闭合“{}”（第 {} 列）</translation>
    </message>
    <message>
        <source>basin of </source>
        <translation>吸引域：</translation>
    </message>
    <message>
        <source>boundary {}</source>
        <translation>边界{}</translation>
    </message>
    <message>
        <source>boundary</source>
        <translation>边界平衡点分支</translation>
    </message>
    <message>
        <source>cancelled</source>
        <translation>已取消</translation>
    </message>
    <message>
        <source>cannot read &apos;{}&apos;: {}</source>
        <translation>无法读取“{}”：{}</translation>
    </message>
    <message>
        <source>cannot run backward, because the equations have a delay</source>
        <translation>不能向后积分，因为方程含有时滞</translation>
    </message>
    <message>
        <source>cannot write &apos;{}&apos;: {}</source>
        <translation>无法写入“{}”：{}</translation>
    </message>
    <message>
        <source>centre</source>
        <translation>中心</translation>
    </message>
    <message>
        <source>changes to &apos;{}&apos;, which shapes the equations,</source>
        <translation>修改决定方程结构的“{}”</translation>
    </message>
    <message>
        <source>circular definition: {}&apos;{}&apos;</source>
        <translation>循环定义：{}“{}”</translation>
    </message>
    <message>
        <source>continuum of rest points</source>
        <translation>连成一片的静止点</translation>
    </message>
    <message>
        <source>continuum of {}</source>
        <translation>连成一片的{}</translation>
    </message>
    <message>
        <source>continuum</source>
        <translation>平衡点连续统</translation>
    </message>
    <message>
        <source>covers the whole time span</source>
        <translation>覆盖整个时间跨度</translation>
    </message>
    <message>
        <source>crossing</source>
        <translation>穿越</translation>
    </message>
    <message>
        <source>cycle</source>
        <translation>极限环</translation>
    </message>
    <message>
        <source>degenerate point</source>
        <translation>退化点</translation>
    </message>
    <message>
        <source>degenerate</source>
        <translation>退化</translation>
    </message>
    <message>
        <source>differential-algebraic equations</source>
        <translation>微分代数方程</translation>
    </message>
    <message>
        <source>div(BF) keeps one sign</source>
        <translation>div(BF) 不变号</translation>
    </message>
    <message>
        <source>double tangency, {} and {}</source>
        <translation>双切点，{}与{}</translation>
    </message>
    <message>
        <source>double tangency, {}</source>
        <translation>双切点，{}</translation>
    </message>
    <message>
        <source>equilibria</source>
        <translation>平衡点</translation>
    </message>
    <message>
        <source>equilibrium</source>
        <translation>平衡点</translation>
    </message>
    <message>
        <source>escaped</source>
        <translation>逃逸</translation>
    </message>
    <message>
        <source>expected &apos;=&apos; and a formula, but the line ends</source>
        <translation>此处应为“=”和公式，但该行已结束</translation>
    </message>
    <message>
        <source>expected [j], [j+N], [j-N] or [j*N], in an array or a %-block</source>
        <translation>在数组或 % 块中，此处应为 [j]、[j+N]、[j-N] 或 [j*N]</translation>
    </message>
    <message>
        <source>expected a condition, such as x &gt; 0, but found a number</source>
        <translation>此处应为条件（如 x &gt; 0），却是一个数</translation>
    </message>
    <message>
        <source>expected a finite number, but this is {}</source>
        <translation>此处应为有限的数，却是 {}</translation>
    </message>
    <message>
        <source>expected a name</source>
        <translation>此处应为名称</translation>
    </message>
    <message>
        <source>expected a set such as: set fast {a=2,x=0}</source>
        <translation>此处应为参数组，如 set fast {a=2,x=0}</translation>
    </message>
    <message>
        <source>expected a space after the keyword</source>
        <translation>关键字之后应有空格</translation>
    </message>
    <message>
        <source>expected a text and its translation, both in quotes</source>
        <translation>此处应为原文及其译文，都加引号</translation>
    </message>
    <message>
        <source>expected an equation, a definition or a keyword and a list</source>
        <translation>此处应为方程、定义，或关键字加列表</translation>
    </message>
    <message>
        <source>expected an inequality, such as x &gt;= 0</source>
        <translation>此处应为不等式，如 x &gt;= 0</translation>
    </message>
    <message>
        <source>expected two axes, or three for a view in space</source>
        <translation>此处应为两个坐标轴，三维视图则为三个</translation>
    </message>
    <message>
        <source>expected x&apos;, dx/dt, x(0), f(u) or a name before the &apos;=&apos;</source>
        <translation>“=”之前应为 x&apos;、dx/dt、x(0)、f(u) 或名称</translation>
    </message>
    <message>
        <source>expected {}, but {}</source>
        <translation>此处应为{}，但{}</translation>
    </message>
    <message>
        <source>files in XPPAUT&apos;s old format are not supported</source>
        <translation>不支持 XPPAUT 的旧格式文件</translation>
    </message>
    <message>
        <source>files of options</source>
        <translation>选项文件</translation>
    </message>
    <message>
        <source>focus</source>
        <translation>焦点</translation>
    </message>
    <message>
        <source>focus-repels</source>
        <translation>伪焦点失稳</translation>
    </message>
    <message>
        <source>fold</source>
        <translation>折叠分支</translation>
    </message>
    <message>
        <source>found &apos;{}&apos;</source>
        <translation>遇到了“{}”</translation>
    </message>
    <message>
        <source>found a character beyond ASCII</source>
        <translation>遇到了非 ASCII 字符</translation>
    </message>
    <message>
        <source>functions in compiled libraries</source>
        <translation>已编译库中的函数</translation>
    </message>
    <message>
        <source>grazing</source>
        <translation>擦边分支</translation>
    </message>
    <message>
        <source>has format version {}, and this Switchplane reads up to version {}; it needs a newer one</source>
        <translation>的格式版本是 {}，而此 Switchplane 最高只能读取版本 {}；请使用更新的版本</translation>
    </message>
    <message>
        <source>has no &apos;{}&apos;</source>
        <translation>缺少“{}”</translation>
    </message>
    <message>
        <source>histories that depend on more than time and parameters</source>
        <translation>依赖于时间和参数以外之量的初始函数</translation>
    </message>
    <message>
        <source>into crossing</source>
        <translation>变为穿越环</translation>
    </message>
    <message>
        <source>into sliding</source>
        <translation>变为滑模环</translation>
    </message>
    <message>
        <source>invisible</source>
        <translation>不可见</translation>
    </message>
    <message>
        <source>is cut short, because it needs too many steps</source>
        <translation>因所需步数过多而中断</translation>
    </message>
    <message>
        <source>is not a Switchplane workspace</source>
        <translation>不是 Switchplane 工作区</translation>
    </message>
    <message>
        <source>leaves the model&apos;s domain</source>
        <translation>离开了模型的定义域</translation>
    </message>
    <message>
        <source>left-domain</source>
        <translation>离开定义域</translation>
    </message>
    <message>
        <source>level sets of </source>
        <translation>等值线：</translation>
    </message>
    <message>
        <source>maps in discrete time</source>
        <translation>离散时间映射</translation>
    </message>
    <message>
        <source>must be a list of at most {} items</source>
        <translation>须为至多 {} 项的列表</translation>
    </message>
    <message>
        <source>must be a list of {} items</source>
        <translation>须为 {} 项的列表</translation>
    </message>
    <message>
        <source>must be a number</source>
        <translation>须为数</translation>
    </message>
    <message>
        <source>must be an object</source>
        <translation>须为对象</translation>
    </message>
    <message>
        <source>must be between {} and {}</source>
        <translation>须在 {} 与 {} 之间</translation>
    </message>
    <message>
        <source>must be one of {}</source>
        <translation>须为 {} 之一</translation>
    </message>
    <message>
        <source>must be text</source>
        <translation>须为文本</translation>
    </message>
    <message>
        <source>must be true or false</source>
        <translation>须为 true 或 false</translation>
    </message>
    <message>
        <source>must rise from its first number to its second by a finite amount</source>
        <translation>的第二个数须大于第一个，且二者之差有限</translation>
    </message>
    <message>
        <source>needs more variables than the model has</source>
        <translation>所需的变量多于模型的变量</translation>
    </message>
    <message>
        <source>negative-delay</source>
        <translation>时滞为负</translation>
    </message>
    <message>
        <source>network sums and convolutions</source>
        <translation>网络求和与卷积</translation>
    </message>
    <message>
        <source>neutral or undecided</source>
        <translation>中性或未判定的</translation>
    </message>
    <message>
        <source>no attractor found</source>
        <translation>未找到吸引子</translation>
    </message>
    <message>
        <source>no value is given for &apos;{}&apos;</source>
        <translation>没有给出“{}”的值</translation>
    </message>
    <message>
        <source>no-way-back</source>
        <translation>不能向后</translation>
    </message>
    <message>
        <source>node</source>
        <translation>结点</translation>
    </message>
    <message>
        <source>non-smooth fold</source>
        <translation>非光滑折叠</translation>
    </message>
    <message>
        <source>not computed</source>
        <translation>未计算</translation>
    </message>
    <message>
        <source>not-finite</source>
        <translation>数值非有限</translation>
    </message>
    <message>
        <source>not-unique</source>
        <translation>解不唯一</translation>
    </message>
    <message>
        <source>nothing is declared {} places after &apos;{}&apos;</source>
        <translation>往后 {} 个位置没有声明任何量（从“{}”算起）</translation>
    </message>
    <message>
        <source>only a parameter has a range, and a parameter&apos;s value must be a plain number</source>
        <translation>只有参数才有范围，且参数的值须为一个数</translation>
    </message>
    <message>
        <source>orbit stops early</source>
        <translation>轨线提前终止</translation>
    </message>
    <message>
        <source>orbit through a tangency</source>
        <translation>过切点的轨线</translation>
    </message>
    <message>
        <source>orbit</source>
        <translation>轨线</translation>
    </message>
    <message>
        <source>orbit, sliding</source>
        <translation>滑模轨线</translation>
    </message>
    <message>
        <source>orbits do not settle</source>
        <translation>轨线不收敛</translation>
    </message>
    <message>
        <source>parameter</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>past-forgotten</source>
        <translation>历史不足</translation>
    </message>
    <message>
        <source>persistence</source>
        <translation>持续</translation>
    </message>
    <message>
        <source>pitchfork</source>
        <translation>叉形分支</translation>
    </message>
    <message>
        <source>pseudo-Hopf</source>
        <translation>伪 Hopf 分支</translation>
    </message>
    <message>
        <source>pseudo-equilibria</source>
        <translation>伪平衡点</translation>
    </message>
    <message>
        <source>pseudo-equilibrium</source>
        <translation>伪平衡点</translation>
    </message>
    <message>
        <source>pseudo-focus</source>
        <translation>伪焦点</translation>
    </message>
    <message>
        <source>pseudo-{}</source>
        <translation>伪{}</translation>
    </message>
    <message>
        <source>repeats a parameter</source>
        <translation>重复了一个参数</translation>
    </message>
    <message>
        <source>repeats an axis</source>
        <translation>重复了一个坐标轴</translation>
    </message>
    <message>
        <source>repelling segment</source>
        <translation>逃逸域</translation>
    </message>
    <message>
        <source>resets of the state at events</source>
        <translation>事件触发的状态重置</translation>
    </message>
    <message>
        <source>saddle</source>
        <translation>鞍点</translation>
    </message>
    <message>
        <source>share of </source>
        <translation>占比：</translation>
    </message>
    <message>
        <source>sliding region</source>
        <translation>滑模域</translation>
    </message>
    <message>
        <source>sliding segment</source>
        <translation>滑模域</translation>
    </message>
    <message>
        <source>sliding</source>
        <translation>滑模</translation>
    </message>
    <message>
        <source>smooth</source>
        <translation>光滑</translation>
    </message>
    <message>
        <source>stable cycle</source>
        <translation>稳定极限环</translation>
    </message>
    <message>
        <source>stable manifold</source>
        <translation>稳定流形</translation>
    </message>
    <message>
        <source>stable</source>
        <translation>稳定</translation>
    </message>
    <message>
        <source>stalled</source>
        <translation>遇到奇点</translation>
    </message>
    <message>
        <source>stops at a singularity of the equations</source>
        <translation>在方程的奇点处终止</translation>
    </message>
    <message>
        <source>stops where a delay grows past twenty times its earlier length</source>
        <translation>在时滞增至先前的二十倍以上时终止</translation>
    </message>
    <message>
        <source>stops where a delay is negative, which asks for the future</source>
        <translation>在时滞为负（需要未来的值）处终止</translation>
    </message>
    <message>
        <source>stops where the equations give no finite number</source>
        <translation>在方程给不出有限数值处终止</translation>
    </message>
    <message>
        <source>stops where the pseudo-focus that captured it turns repelling</source>
        <translation>在捕获它的伪焦点变为排斥时终止</translation>
    </message>
    <message>
        <source>stops where the solution is not unique</source>
        <translation>在解不唯一处终止</translation>
    </message>
    <message>
        <source>sum bounds and shifts other than arithmetic on numbers and parameters</source>
        <translation>不是数和参数的算术式的求和界限与位移</translation>
    </message>
    <message>
        <source>switch {}</source>
        <translation>切换 {}</translation>
    </message>
    <message>
        <source>switching line</source>
        <translation>切换线</translation>
    </message>
    <message>
        <source>switching surface</source>
        <translation>切换面</translation>
    </message>
    <message>
        <source>tables</source>
        <translation>数据表</translation>
    </message>
    <message>
        <source>tangency</source>
        <translation>切点</translation>
    </message>
    <message>
        <source>tests of &apos;mod&apos; for equality</source>
        <translation>对“mod”的相等判断</translation>
    </message>
    <message>
        <source>text of {} pt needs a figure at least {} mm wide and high</source>
        <translation>{} 磅的文字要求图形的宽和高都至少为 {} 毫米</translation>
    </message>
    <message>
        <source>the argument &apos;{}&apos; is named twice</source>
        <translation>自变量“{}”出现了两次</translation>
    </message>
    <message>
        <source>the bound of a sum, or a shift, may be at most a million</source>
        <translation>求和的界限或位移最大为一百万</translation>
    </message>
    <message>
        <source>the continuum</source>
        <translation>平衡点连续统</translation>
    </message>
    <message>
        <source>the cycle of period </source>
        <translation>极限环，周期 </translation>
    </message>
    <message>
        <source>the definitions are too long or too deeply nested when written out in full</source>
        <translation>定义完全展开后过长，或嵌套过深</translation>
    </message>
    <message>
        <source>the domain is a set of states, so it cannot use a delayed value</source>
        <translation>定义域是状态的集合，不能使用时滞值</translation>
    </message>
    <message>
        <source>the end of the line</source>
        <translation>行尾</translation>
    </message>
    <message>
        <source>the equations have more than {} switching surfaces</source>
        <translation>方程的切换面超过 {} 个</translation>
    </message>
    <message>
        <source>the exponent &apos;{}&apos; is not a whole number; write it with &apos;^&apos;</source>
        <translation>指数“{}”不是整数；请用“^”书写</translation>
    </message>
    <message>
        <source>the expression nests more than {} deep</source>
        <translation>表达式的嵌套超过 {} 层</translation>
    </message>
    <message>
        <source>the file ends in the middle of a continued line</source>
        <translation>文件在续行的中途结束</translation>
    </message>
    <message>
        <source>the file has more than 20000 statements</source>
        <translation>文件的语句超过 20000 条</translation>
    </message>
    <message>
        <source>the file is larger than 1 MiB, the limit for a model</source>
        <translation>文件超过模型的上限 1 MiB</translation>
    </message>
    <message>
        <source>the file is larger than the limit of 1 MiB</source>
        <translation>文件超过 1 MiB 的上限</translation>
    </message>
    <message>
        <source>the file is larger than the limit of {} MiB</source>
        <translation>文件超过 {} MiB 的上限</translation>
    </message>
    <message>
        <source>the file</source>
        <translation>该文件</translation>
    </message>
    <message>
        <source>the formula nests more than {} deep</source>
        <translation>公式的嵌套超过 {} 层</translation>
    </message>
    <message>
        <source>the formulas are too long when written out in full</source>
        <translation>公式完全展开后过长</translation>
    </message>
    <message>
        <source>the line ends</source>
        <translation>该行已结束</translation>
    </message>
    <message>
        <source>the name of a preset</source>
        <translation>预设的名称</translation>
    </message>
    <message>
        <source>the name of a variable</source>
        <translation>变量名</translation>
    </message>
    <message>
        <source>the name of an argument</source>
        <translation>自变量名</translation>
    </message>
    <message>
        <source>the number &apos;{}&apos; is out of range</source>
        <translation>数“{}”超出范围</translation>
    </message>
    <message>
        <source>the pH tools, an extension of XPPAUT,</source>
        <translation>XPPAUT 的 pH 扩展工具</translation>
    </message>
    <message>
        <source>the point&apos;s name</source>
        <translation>点的名称</translation>
    </message>
    <message>
        <source>the preset&apos;s name</source>
        <translation>预设的名称</translation>
    </message>
    <message>
        <source>the quantity&apos;s name</source>
        <translation>量的名称</translation>
    </message>
    <message>
        <source>the region&apos;s name</source>
        <translation>区域的名称</translation>
    </message>
    <message>
        <source>the time span must be positive</source>
        <translation>时间跨度必须为正</translation>
    </message>
    <message>
        <source>the workspace is damaged: a number is out of range</source>
        <translation>工作区已损坏：有一个数超出范围</translation>
    </message>
    <message>
        <source>the workspace is damaged: it ends too soon</source>
        <translation>工作区已损坏：内容不完整</translation>
    </message>
    <message>
        <source>the workspace is damaged: this is not valid JSON</source>
        <translation>工作区已损坏：不是有效的 JSON</translation>
    </message>
    <message>
        <source>there is already a preset &apos;{}&apos;</source>
        <translation>已有名为“{}”的预设</translation>
    </message>
    <message>
        <source>there is no differential equation; write one as x&apos;=-x</source>
        <translation>没有微分方程；请按 x&apos;=-x 的形式书写</translation>
    </message>
    <message>
        <source>there is no equation; write one as x&apos; = -x</source>
        <translation>没有方程；请按 x&apos; = -x 的形式书写</translation>
    </message>
    <message>
        <source>there is no file or shipped model &apos;{}&apos;{}</source>
        <translation>没有名为“{}”的文件或内置模型{}</translation>
    </message>
    <message>
        <source>there is not enough memory for an image of this size</source>
        <translation>内存不足以生成这么大的图像</translation>
    </message>
    <message>
        <source>this &apos;)&apos; closes no bracket</source>
        <translation>这个“)”没有对应的左括号</translation>
    </message>
    <message>
        <source>this delay is negative ({:.6g} at t = {:.6g}): an advanced argument asks for the future</source>
        <translation>此时滞为负（{:.6g}，t = {:.6g}）：超前变元需要未来的值</translation>
    </message>
    <message>
        <source>this is not text in UTF-8, UTF-16 or GBK; the file may be damaged</source>
        <translation>这不是 UTF-8、UTF-16 或 GBK 文本；文件可能已损坏</translation>
    </message>
    <message>
        <source>this line is longer than 16384 bytes</source>
        <translation>此行超过 16384 字节</translation>
    </message>
    <message>
        <source>this may depend on parameters, but not on a variable or on time</source>
        <translation>此处可以依赖于参数，但不能依赖于变量或时间</translation>
    </message>
    <message>
        <source>this model has none</source>
        <translation>此模型没有预设</translation>
    </message>
    <message>
        <source>this model has {}</source>
        <translation>此模型有 {}</translation>
    </message>
    <message>
        <source>this number is out of range</source>
        <translation>此数超出范围</translation>
    </message>
    <message>
        <source>this text has no closing &apos;&quot;&apos;</source>
        <translation>这段文字缺少结尾的引号</translation>
    </message>
    <message>
        <source>transcritical</source>
        <translation>跨临界分支</translation>
    </message>
    <message>
        <source>two-fold</source>
        <translation>双折点分支</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>未判定</translation>
    </message>
    <message>
        <source>undefined</source>
        <translation>未定义</translation>
    </message>
    <message>
        <source>unexpected &apos;,&apos;; write decimals with a point, as in {}.{}</source>
        <translation>多余的“,”；小数点请用“.”，如 {}.{}</translation>
    </message>
    <message>
        <source>unexpected character {}(U+{:04X})</source>
        <translation>无法识别的字符 {}(U+{:04X})</translation>
    </message>
    <message>
        <source>unknown function &apos;{}&apos;</source>
        <translation>未知的函数“{}”</translation>
    </message>
    <message>
        <source>unknown method &apos;{}&apos;</source>
        <translation>未知的方法“{}”</translation>
    </message>
    <message>
        <source>unknown name &apos;{}&apos;</source>
        <translation>未知的名称“{}”</translation>
    </message>
    <message>
        <source>unknown name &apos;{}&apos;{}</source>
        <translation>未知的名称“{}”{}</translation>
    </message>
    <message>
        <source>unknown preset &apos;{}&apos;</source>
        <translation>未知的预设“{}”</translation>
    </message>
    <message>
        <source>unknown statement &apos;{}&apos;</source>
        <translation>未知的语句“{}”</translation>
    </message>
    <message>
        <source>unstable cycle</source>
        <translation>不稳定极限环</translation>
    </message>
    <message>
        <source>unstable manifold</source>
        <translation>不稳定流形</translation>
    </message>
    <message>
        <source>unstable</source>
        <translation>不稳定</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>变量</translation>
    </message>
    <message>
        <source>virtual {}</source>
        <translation>虚平衡点：{}</translation>
    </message>
    <message>
        <source>virtual</source>
        <translation>虚</translation>
    </message>
    <message>
        <source>visible</source>
        <translation>可见</translation>
    </message>
    <message>
        <source>was cancelled</source>
        <translation>已取消</translation>
    </message>
    <message>
        <source>with its arrays written out, the file passes {} lines or 1 MiB</source>
        <translation>数组展开后，文件超过 {} 行或 1 MiB</translation>
    </message>
    <message>
        <source>work-limit</source>
        <translation>步数超限</translation>
    </message>
    <message>
        <source>write a second-order equation as two of the first order, such as x&apos; = v and v&apos; = ...</source>
        <translation>请把二阶方程写成两个一阶方程，如 x&apos; = v 和 v&apos; = ...</translation>
    </message>
    <message>
        <source>write one statement a line</source>
        <translation>每行只写一条语句</translation>
    </message>
    <message>
        <source>written out in full, the model is larger than the limit of 1 MiB</source>
        <translation>模型完全展开后超过 1 MiB 的上限</translation>
    </message>
    <message>
        <source>{} (by a long orbit)</source>
        <translation>{}（据长时间轨线判断）</translation>
    </message>
    <message>
        <source>{} (by test orbits)</source>
        <translation>{}（据试验轨线判断）</translation>
    </message>
    <message>
        <source>{} (to first order)</source>
        <translation>{}（一阶近似）</translation>
    </message>
    <message>
        <source>{} are not supported</source>
        <translation>不支持{}</translation>
    </message>
    <message>
        <source>{} of the {} variables are shown.</source>
        <translation>显示 {} 个变量，共 {} 个。</translation>
    </message>
    <message>
        <source>{} of them had not settled.</source>
        <translation>其中 {} 条尚未收敛。</translation>
    </message>
    <message>
        <source>{} test orbits found no limit cycle. This is a search, not a proof.</source>
        <translation>{} 条试验轨线没有发现极限环。这只是搜索结果，不是证明。</translation>
    </message>
    <message>
        <source>{} test orbits found no other limit cycle. This is a search, not a proof.</source>
        <translation>{} 条试验轨线没有发现其他极限环。这只是搜索结果，不是证明。</translation>
    </message>
    <message>
        <source>{} {}</source>
        <translation>{}{}</translation>
    </message>
    <message>
        <source>{} × {} pixels is more than the limit of 100 million; lower the DPI</source>
        <translation>{} × {} 像素超过一亿的上限；请降低 DPI</translation>
    </message>
    <message>
        <source>{}, stability undecided</source>
        <translation>{}，稳定性未判定</translation>
    </message>
    <message>
        <source>{}; for a product, write {}</source>
        <translation>{}；若是乘积，请写成 {}</translation>
    </message>
    <message>
        <source> if </source>
        <translation>，若 </translation>
    </message>
    <message>
        <source>and</source>
        <translation>且</translation>
    </message>
    <message>
        <source>or</source>
        <translation>或</translation>
    </message>
    <message>
        <source>, else </source>
        <translation>；否则 </translation>
    </message>
    <message>
        <source>not </source>
        <translation>非 </translation>
    </message>
    <message>
        <source> (not claimed invariant)</source>
        <translation>（不再断言其不变）</translation>
    </message>
    <message>
        <source>A closed branch that lies between two of the {} values searched would be missed.</source>
        <translation>若某条闭合的解分支完全位于所搜索的 {} 个取值中相邻两个之间，则会被遗漏。</translation>
    </message>
    <message>
        <source>A computed orbit escapes.</source>
        <translation>有一条算出的轨线逃逸。</translation>
    </message>
    <message>
        <source>Another equilibrium is stable.</source>
        <translation>另有一个稳定的平衡点。</translation>
    </message>
    <message>
        <source>Interval arithmetic gives {} ≤ 0 on {}, within the domain and where the function applies.</source>
        <translation>区间算术给出 {} ≤ 0，范围为 {} 中属于定义域且函数适用的部分。</translation>
    </message>
    <message>
        <source>Interval arithmetic gives {} ≤ 0, to within {} of its terms at the same point, on {}, within the domain and where the function applies.</source>
        <translation>区间算术给出 {} ≤ 0（容差为同一点处各项大小的 {} 倍），范围为 {} 中属于定义域且函数适用的部分。</translation>
    </message>
    <message>
        <source>It is not known whether V is least at {}</source>
        <translation>尚不能确定 V 是否在 {} 处最小</translation>
    </message>
    <message>
        <source>It is not known whether V rises anywhere</source>
        <translation>尚不能确定 V 是否在某处增大</translation>
    </message>
    <message>
        <source>It is not known whether div(BF) rules out cycles</source>
        <translation>尚不能确定 div(BF) 能否排除闭轨</translation>
    </message>
    <message>
        <source>No equilibrium lies at {}.</source>
        <translation>{} 处没有平衡点。</translation>
    </message>
    <message>
        <source>The equations conserve a total. This is the level of the first start: {}.</source>
        <translation>方程有守恒的总量。这里取第一个初值所在的水平：{}。</translation>
    </message>
    <message>
        <source>The equations have been edited.</source>
        <translation>方程已被修改。</translation>
    </message>
    <message>
        <source>The equilibria fill a surface, of which only a curve is listed.</source>
        <translation>平衡点充满一个曲面，这里只列出其中一条曲线。</translation>
    </message>
    <message>
        <source>The equilibrium at {} is unstable.</source>
        <translation>{} 处的平衡点不稳定。</translation>
    </message>
    <message>
        <source>The equilibrium at {} is virtual.</source>
        <translation>{} 处的平衡点是虚平衡点。</translation>
    </message>
    <message>
        <source>The search for tangencies was cut short: some may be missing.</source>
        <translation>切点的搜索提前结束：可能有遗漏。</translation>
    </message>
    <message>
        <source>There are too many equilibria to follow them all: these are the branches through the view.</source>
        <translation>平衡点太多，无法全部延拓：这里是经过视图的解分支。</translation>
    </message>
    <message>
        <source>There is a limit cycle.</source>
        <translation>存在极限环。</translation>
    </message>
    <message>
        <source>V falls along a computed orbit.</source>
        <translation>V 沿一条算出的轨线下降。</translation>
    </message>
    <message>
        <source>V is not least at {}</source>
        <translation>V 在 {} 处并非最小</translation>
    </message>
    <message>
        <source>V rises along a computed orbit.</source>
        <translation>V 沿一条算出的轨线上升。</translation>
    </message>
    <message>
        <source>V rises somewhere</source>
        <translation>V 在某处增大</translation>
    </message>
    <message>
        <source>div(BF) takes both signs along the computed orbits.</source>
        <translation>div(BF) 沿算出的轨线变号。</translation>
    </message>
    <message>
        <source>div(BF) takes both signs</source>
        <translation>div(BF) 有正有负</translation>
    </message>
    <message>
        <source>in &apos;{}&apos;</source>
        <translation>在“{}”中</translation>
    </message>
    <message>
        <source>stops where a variable grows back after it was too small to follow</source>
        <translation>在某个变量小到无法追踪、之后又回升处终止</translation>
    </message>
    <message>
        <source>the origin</source>
        <translation>原点</translation>
    </message>
    <message>
        <source>underflow</source>
        <translation>下溢</translation>
    </message>
    <message>
        <source>escapes, growing without bound</source>
        <translation>无界增长而逃逸</translation>
    </message>
    <message>
        <source>Near {} only test orbits can judge the stability, so a change of it is not located.</source>
        <translation>在 {} 附近只能据试验轨线判断稳定性，因此未能定位稳定性的变化。</translation>
    </message>
    <message>
        <source>Some equilibria form a continuum. They are not followed.</source>
        <translation>有些平衡点连成一片，它们未被延拓。</translation>
    </message>
    <message>
        <source>Two conditions switch on the same surface but are written differently, so they count as two, and sliding there is not understood. Write both in the same way.</source>
        <translation>有两个条件在同一切换面上切换，但写法不同，因而被当作两个切换面，其上的滑动无法确定。请把两者写成相同的形式。</translation>
    </message>
    <message>
        <source>Bifurcation diagram</source>
        <translation>分支图</translation>
    </message>
    <message>
        <source>Lyapunov check</source>
        <translation>Lyapunov 函数验证</translation>
    </message>
    <message>
        <source>Regime map</source>
        <translation>参数分区图</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>特征根谱</translation>
    </message>
    <message>
        <source>Stability against a parameter</source>
        <translation>稳定性随参数的变化</translation>
    </message>
    <message>
        <source>No study is open.</source>
        <translation>没有打开任何分析。</translation>
    </message>
    <message>
        <source>&apos;:=&apos; cannot be translated; assign on a line of its own</source>
        <translation>无法转换“:=”；请单独用一行赋值</translation>
    </message>
    <message>
        <source>&apos;otherwise&apos; must be the last case</source>
        <translation>“otherwise”必须是最后一种情形</translation>
    </message>
    <message>
        <source>&apos;{0} (...)&apos; is ambiguous here; write {0}*(...) for a product, or {0}(...) for a delayed value</source>
        <translation>这里的“{0} (...)”有歧义；乘积请写成 {0}*(...)，时滞值请写成 {0}(...)</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; may be taken only at t or at t minus a delay; to multiply, write {0} \cdot (...)</source>
        <translation>“{0}”只能在 t 或 t 减去时滞处取值；若要相乘，请写 {0} \cdot (...)</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; on a matrix cannot be translated; for each element, write &apos;.{0}&apos;</source>
        <translation>无法转换作用于矩阵的“{0}”；若要逐元素运算，请写“.{0}”</translation>
    </message>
    <message>
        <source>&apos;{0}{1}&apos; is ambiguous; write {0}_{1}, {0}^{1} or {1}{0}</source>
        <translation>“{0}{1}”有歧义；请写 {0}_{1}、{0}^{1} 或 {1}{0}</translation>
    </message>
    <message>
        <source>&apos;{0}{1}&apos; is not a number; to multiply, write {0}*{1}</source>
        <translation>“{0}{1}”不是数；若要相乘，请写 {0}*{1}</translation>
    </message>
    <message>
        <source>&apos;{0}{1}{3}{2}&apos; is ambiguous; write &apos;{0}({1}*{2})&apos; or &apos;{0}{1}*{2}&apos;</source>
        <translation>“{0}{1}{3}{2}”有歧义；请写成“{0}({1}*{2})”或“{0}{1}*{2}”</translation>
    </message>
    <message>
        <source>&apos;{}&apos; calls itself, so it cannot be written out</source>
        <translation>“{}”调用了自身，因此无法展开</translation>
    </message>
    <message>
        <source>&apos;{}&apos; cannot be delayed; write it out here</source>
        <translation>“{}”不能带时滞；请在这里将其展开</translation>
    </message>
    <message>
        <source>&apos;{}&apos; cannot be translated in this form; write it out with numbers, names and arithmetic</source>
        <translation>无法转换这种形式的“{}”；请用数、名称和算术运算把它写出来</translation>
    </message>
    <message>
        <source>&apos;{}&apos; has no value here, so it is the imaginary unit; a model must be real</source>
        <translation>“{}”在此没有赋值，因此是虚数单位；模型必须是实数的</translation>
    </message>
    <message>
        <source>&apos;{}&apos; has no value here; write numbers, pi and functions, as in 2*pi or sqrt(2)</source>
        <translation>“{}”在这里没有值；请使用数字、pi 和函数，如 2*pi 或 sqrt(2)</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is also frozen on line {}</source>
        <translation>“{}”在第 {} 行也被冻结</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is an array or a function that the text does not give; paste its definition too</source>
        <translation>“{}”是文本中没有给出的数组或函数；请把它的定义一并粘贴</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is called &apos;{}&apos;, because its name is taken</source>
        <translation>“{}”改称“{}”，因为该名称已被占用</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is differentiated here, but has no equation; noise is not supported</source>
        <translation>这里对“{}”求导，但它没有方程；不支持噪声</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is given more than once; what line {} says first is taken</source>
        <translation>“{}”被给出了不止一次；采用第 {} 行最先给出的</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a number: write its digits with no space, or a product with &apos;*&apos;</source>
        <translation>“{}”不是数：数字之间不要留空格，乘积请用“*”</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a number: {}</source>
        <translation>“{}”不是数：{}</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not given a value in every case</source>
        <translation>“{}”并非在每种情形下都被赋值</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not supported; write out every term</source>
        <translation>不支持“{}”；请写出每一项</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not understood here</source>
        <translation>无法理解这里的“{}”</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is passed over, with any values that it would set</source>
        <translation>已跳过“{}”及其可能设置的值</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is random, and a model must not be; use a parameter</source>
        <translation>“{}”是随机的，而模型不能含随机量；请改用参数</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is read as a factor, because the text defines no such function</source>
        <translation>“{}”被读作因子，因为文中没有定义这个函数</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is read as the function of line {}, and not as a factor</source>
        <translation>“{}”被读作第 {} 行的函数，而不是因子</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is read as {}</source>
        <translation>“{}”被读作 {}</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is set in a loop; its last value, {}, is taken</source>
        <translation>“{}”在循环中赋值；已取其最后的值 {}</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is taken for the delayed state, as dde23 passes it</source>
        <translation>已将“{}”视为 dde23 传入的时滞状态</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is taken for the state</source>
        <translation>已将“{}”视为状态</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is taken for time, and &apos;{}&apos; for the state</source>
        <translation>已将“{}”视为时间，“{}”视为状态</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is the last variable, so it cannot be frozen</source>
        <translation>“{}”是最后一个变量，不能冻结</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is used both as a number and as an array; give it a value</source>
        <translation>“{}”既被当作数又被当作数组；请给它赋值</translation>
    </message>
    <message>
        <source>&apos;{}&apos; keeps its value from one call to the next, so the rates do not follow from the state</source>
        <translation>“{}”的值会保留到下一次调用，因此变化率不由状态唯一确定</translation>
    </message>
    <message>
        <source>&apos;{}&apos; of the state or of time jumps without end; write the jumps that matter with &apos;if&apos;</source>
        <translation>对状态或时间取“{}”会产生无穷多次跳跃；请用“if”写出需要的跳跃</translation>
    </message>
    <message>
        <source>&apos;{}&apos; solves a kind of equation that cannot be translated</source>
        <translation>“{}”求解的这类方程无法转换</translation>
    </message>
    <message>
        <source>; add an &apos;else&apos;</source>
        <translation>；请添加“else”</translation>
    </message>
    <message>
        <source>; put a unit in quotes, as in r = 0.5 &quot;per day&quot;</source>
        <translation>；单位请放在引号里，如 r = 0.5 &quot;每天&quot;</translation>
    </message>
    <message>
        <source>An axis shows a quantity, so a place in the picture is not a state.</source>
        <translation>坐标轴显示的是导出量，图中的位置并不对应一个状态。</translation>
    </message>
    <message>
        <source>Cycles and separatrices are not drawn against a delayed value.</source>
        <translation>以时滞值为坐标轴时，不绘制极限环和分界线。</translation>
    </message>
    <message>
        <source>Heaviside&apos;s step function</source>
        <translation>Heaviside 阶跃函数</translation>
    </message>
    <message>
        <source>No value is given for {}, so 1 is used.</source>
        <translation>未给出 {} 的值，暂取为 1。</translation>
    </message>
    <message>
        <source>NumPy adds two comparisons as &apos;or&apos;, and Python as numbers; write &apos;or&apos;, or multiply one by 1</source>
        <translation>两个比较相加，在 NumPy 中是“or”，在 Python 中是数的加法；请写“or”，或把其中一个乘以 1</translation>
    </message>
    <message>
        <source>Part of the model is frozen.</source>
        <translation>模型的一部分已冻结。</translation>
    </message>
    <message>
        <source>The positive orthant is invariant.</source>
        <translation>正卦限是正向不变集。</translation>
    </message>
    <message>
        <source>The positive quadrant is invariant.</source>
        <translation>第一象限是正向不变集。</translation>
    </message>
    <message>
        <source>The quantity on an axis has no meaning here: {}</source>
        <translation>坐标轴上的量在此处没有意义：{}</translation>
    </message>
    <message>
        <source>The set {} is invariant.</source>
        <translation>集合 {} 是正向不变集。</translation>
    </message>
    <message>
        <source>a comma between digits is ambiguous; write 1.5 or 1500</source>
        <translation>数字之间的逗号有歧义；请写 1.5 或 1500</translation>
    </message>
    <message>
        <source>a condition has no place here</source>
        <translation>这里不能使用条件</translation>
    </message>
    <message>
        <source>a differential inclusion is not supported; give the equation on each side of the surface</source>
        <translation>不支持微分包含；请给出切换面两侧的方程</translation>
    </message>
    <message>
        <source>a factor</source>
        <translation>一个因子</translation>
    </message>
    <message>
        <source>a frozen value must be a number, such as 0.5 or pi/2</source>
        <translation>冻结值必须是数，如 0.5 或 pi/2</translation>
    </message>
    <message>
        <source>a mask cannot choose elements here; use numpy.where</source>
        <translation>此处不能用布尔掩码选取元素；请用 numpy.where</translation>
    </message>
    <message>
        <source>a mass matrix cannot be translated; solve the equations for the rates</source>
        <translation>无法转换质量矩阵；请从方程中解出变化率</translation>
    </message>
    <message>
        <source>a product after &apos;/&apos; is ambiguous; write \frac{a}{bc} or \frac{a}{b}c</source>
        <translation>“/”之后的乘积有歧义；请写 \frac{a}{bc} 或 \frac{a}{b}c</translation>
    </message>
    <message>
        <source>a remainder can only be compared with a constant, as in mod(t, T) &lt; d</source>
        <translation>余数只能与常数比较，如 mod(t, T) &lt; d</translation>
    </message>
    <message>
        <source>a running index is not supported; write an equation for each variable</source>
        <translation>不支持可变下标；请为每个变量各写一个方程</translation>
    </message>
    <message>
        <source>a solver is called again with other equations or other values; the first call is taken</source>
        <translation>求解器再次被调用，且方程或取值不同；已采用第一次调用</translation>
    </message>
    <message>
        <source>a test for equality on the state or on time holds only for an instant; compare with &lt; or &gt;</source>
        <translation>对状态或时间的相等判断只在一瞬间成立；请用 &lt; 或 &gt; 比较</translation>
    </message>
    <message>
        <source>all derivatives must be by the same independent variable</source>
        <translation>所有导数都必须对同一个自变量求导</translation>
    </message>
    <message>
        <source>an array may have at most {} elements</source>
        <translation>一个数组最多有 {} 个元素</translation>
    </message>
    <message>
        <source>an array may have one or two subscripts</source>
        <translation>数组只能有一个或两个下标</translation>
    </message>
    <message>
        <source>an element of this array is never given a value</source>
        <translation>此数组有一个元素从未被赋值</translation>
    </message>
    <message>
        <source>an indented line</source>
        <translation>缩进的行</translation>
    </message>
    <message>
        <source>braces do not show what the exponent applies to; use round brackets</source>
        <translation>花括号看不出指数作用于哪一部分；请用圆括号</translation>
    </message>
    <message>
        <source>comes to rest</source>
        <translation>趋于静止</translation>
    </message>
    <message>
        <source>e with a plain number as its exponent is read as the model&apos;s own e</source>
        <translation>指数为纯数字的 e 被读作模型自己的 e</translation>
    </message>
    <message>
        <source>equations with noise or bare differentials are not supported; write each as \frac{dx}{dt} = ...</source>
        <translation>不支持带噪声或写成微分形式的方程；请把每个方程写成 \frac{dx}{dt} = ...</translation>
    </message>
    <message>
        <source>expected a number or an array here</source>
        <translation>此处应为数或数组</translation>
    </message>
    <message>
        <source>expected a single number here</source>
        <translation>此处应为单个数</translation>
    </message>
    <message>
        <source>expected a structure or a dictionary here</source>
        <translation>此处应为结构体或字典</translation>
    </message>
    <message>
        <source>expected a whole number here, but found {}</source>
        <translation>此处应为整数，却是 {}</translation>
    </message>
    <message>
        <source>expected an array here</source>
        <translation>此处应为数组</translation>
    </message>
    <message>
        <source>expected one line</source>
        <translation>应只有一行</translation>
    </message>
    <message>
        <source>expected one name before this &apos;=&apos;</source>
        <translation>此“=”之前应只有一个名称</translation>
    </message>
    <message>
        <source>fractional derivatives are not supported; write equations of the first order</source>
        <translation>不支持分数阶导数；请写一阶方程</translation>
    </message>
    <message>
        <source>if</source>
        <translation>若</translation>
    </message>
    <message>
        <source>impulses are not supported; leave out the jumps</source>
        <translation>不支持脉冲；请去掉跳跃</translation>
    </message>
    <message>
        <source>in Python, &apos;^&apos; is not a power; write &apos;**&apos;</source>
        <translation>在 Python 中“^”不是乘方；请写“**”</translation>
    </message>
    <message>
        <source>integrals are not supported; add a variable whose derivative is the integrand</source>
        <translation>不支持积分；请增加一个以被积函数为导数的变量</translation>
    </message>
    <message>
        <source>is closed, as far as can be seen</source>
        <translation>在可分辨的范围内是闭轨</translation>
    </message>
    <message>
        <source>keeps moving, and no equilibrium or cycle was seen to take it</source>
        <translation>仍在运动，未见其趋于平衡点或极限环</translation>
    </message>
    <message>
        <source>no solver call passes {}; the script&apos;s values under these names are taken</source>
        <translation>没有求解器调用传入 {}；已采用脚本中同名的值</translation>
    </message>
    <message>
        <source>no solver call says which function is the right-hand side; this one is taken</source>
        <translation>没有求解器调用指明哪个函数是方程右端；已采用此函数</translation>
    </message>
    <message>
        <source>no start says how many variables there are; the number taken is {}</source>
        <translation>没有初值表明变量的个数；已取为 {} 个</translation>
    </message>
    <message>
        <source>noise is not supported; leave it out</source>
        <translation>不支持噪声；请将其去掉</translation>
    </message>
    <message>
        <source>nothing may follow the &apos;\&apos; that continues a line</source>
        <translation>续行符“\”之后不能有任何内容</translation>
    </message>
    <message>
        <source>only &apos;t&apos; or a variable can be frozen, and &apos;{}&apos; is neither</source>
        <translation>只能冻结“t”或变量，而“{}”两者都不是</translation>
    </message>
    <message>
        <source>only a square matrix of up to {} rows can be inverted</source>
        <translation>只能对不超过 {} 行的方阵求逆</translation>
    </message>
    <message>
        <source>only the derivative of a single variable is supported; write an equation for each</source>
        <translation>只支持对单个变量求导；请为每个变量各写一个方程</translation>
    </message>
    <message>
        <source>only the first system is read; the equations from here on are left out</source>
        <translation>只读取第一个系统；从这里起的方程已略去</translation>
    </message>
    <message>
        <source>orbits start at time 0; write {}(0) = VALUE</source>
        <translation>轨线从 0 时刻出发；请写成 {}(0) = 值</translation>
    </message>
    <message>
        <source>otherwise</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>partial derivatives are not supported; write ordinary differential equations</source>
        <translation>不支持偏导数；请写常微分方程</translation>
    </message>
    <message>
        <source>sets the form of the equations, so it has no slider</source>
        <translation>它决定方程的形式，因此没有滑块</translation>
    </message>
    <message>
        <source>signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>solve this equation for its derivative</source>
        <translation>请从这个方程中解出导数</translation>
    </message>
    <message>
        <source>tends to a cycle of period {}</source>
        <translation>趋于周期为 {} 的极限环</translation>
    </message>
    <message>
        <source>tends to the equilibrium {}</source>
        <translation>趋于平衡点 {}</translation>
    </message>
    <message>
        <source>the argument of &apos;{}&apos; has no brackets, and is read as {}</source>
        <translation>“{}”的自变量没有括号，被读作 {}</translation>
    </message>
    <message>
        <source>the calls, conditions or arrays nest too deeply here</source>
        <translation>此处的调用、条件或数组嵌套过深</translation>
    </message>
    <message>
        <source>the code nests more than {} deep</source>
        <translation>代码嵌套超过 {} 层</translation>
    </message>
    <message>
        <source>the command &apos;{}&apos; is not understood; write it out, or paste its \newcommand too</source>
        <translation>无法理解命令“{}”；请将其展开，或连同它的 \newcommand 一起粘贴</translation>
    </message>
    <message>
        <source>the derivative of &apos;{}&apos; becomes the variable &apos;{}&apos;</source>
        <translation>“{}”的导数成为变量“{}”</translation>
    </message>
    <message>
        <source>the derivative of &apos;{}&apos; cannot stand here; put its equation&apos;s right side in its place</source>
        <translation>“{}”的导数不能写在这里；请代入其方程的右端</translation>
    </message>
    <message>
        <source>the equations cannot use what a solver computes</source>
        <translation>方程不能使用求解器算出的结果</translation>
    </message>
    <message>
        <source>the formula ends too early</source>
        <translation>公式不完整</translation>
    </message>
    <message>
        <source>the formula goes on here with no operator; write +, - or \times, or end it with a comma</source>
        <translation>公式在这里继续，却没有运算符；请写 +、- 或 \times，或用逗号结束公式</translation>
    </message>
    <message>
        <source>the function &apos;{0}&apos; is not defined; add its formula or, to multiply, write {0} \cdot (...)</source>
        <translation>函数“{0}”没有定义；请补上它的公式，若要相乘，请写 {0} \cdot (...)</translation>
    </message>
    <message>
        <source>the function can stop here with an error; give it a value for this case</source>
        <translation>函数可能在此报错中止；请为这种情形给出一个值</translation>
    </message>
    <message>
        <source>the function changes an array or an object that it uses again in the next call, so the rates do not follow from the state</source>
        <translation>函数修改了下一次调用还会用到的数组或对象，因此变化率不由状态唯一确定</translation>
    </message>
    <message>
        <source>the function does not return a value in every case; add an &apos;else&apos;</source>
        <translation>函数并非在每种情形下都有返回值；请添加“else”</translation>
    </message>
    <message>
        <source>the function does not return the rates</source>
        <translation>函数没有返回变化率</translation>
    </message>
    <message>
        <source>the function returns {} rates for {} variables</source>
        <translation>函数返回 {} 个变化率，而变量有 {} 个</translation>
    </message>
    <message>
        <source>the history is left out: {}</source>
        <translation>已略去初始函数：{}</translation>
    </message>
    <message>
        <source>the impulses are left out</source>
        <translation>脉冲已略去</translation>
    </message>
    <message>
        <source>the independent variable &apos;{}&apos; is called t</source>
        <translation>自变量“{}”改称 t</translation>
    </message>
    <message>
        <source>the index {} is out of range</source>
        <translation>下标 {} 超出范围</translation>
    </message>
    <message>
        <source>the inverse of &apos;{}&apos; is not supported</source>
        <translation>不支持“{}”的反函数</translation>
    </message>
    <message>
        <source>the macro &apos;{}&apos; uses itself, or is too long when written out</source>
        <translation>宏“{}”引用了自身，或展开后过长</translation>
    </message>
    <message>
        <source>the minus sign that ends a row and begins the next is read once</source>
        <translation>行末和下一行开头重复的减号只读一次</translation>
    </message>
    <message>
        <source>the script takes too long to follow; keep only the equations and their constants</source>
        <translation>分析此脚本耗时过长；请只保留方程及其常数</translation>
    </message>
    <message>
        <source>the size of &apos;{}&apos; is not known; give it a value</source>
        <translation>“{}”的大小未知；请给它赋值</translation>
    </message>
    <message>
        <source>the sizes do not fit: an array has {} elements where {} are needed</source>
        <translation>大小不匹配：数组有 {} 个元素，而需要 {} 个</translation>
    </message>
    <message>
        <source>the solver starts at t = {}, but orbits here start at t = 0</source>
        <translation>求解器从 t = {} 开始，而这里的轨线从 t = 0 开始</translation>
    </message>
    <message>
        <source>the solver&apos;s option &apos;{}&apos; is left out, so orbits may differ from the script&apos;s</source>
        <translation>已略去求解器选项“{}”，因此轨线可能与脚本的结果不同</translation>
    </message>
    <message>
        <source>the start has no value for &apos;{0}&apos;; add {0}(0) = VALUE</source>
        <translation>初值中没有“{0}”的值；请添加 {0}(0) = 值</translation>
    </message>
    <message>
        <source>the start is left out, because &apos;{}&apos; has no initial value</source>
        <translation>初值已略去，因为“{}”没有初值</translation>
    </message>
    <message>
        <source>the value on the switching surface itself is left out; Filippov&apos;s convention applies there</source>
        <translation>切换面上的取值已略去；那里采用 Filippov 约定</translation>
    </message>
    <message>
        <source>there are too many cases to check; use fewer</source>
        <translation>情形太多，无法检查；请减少一些</translation>
    </message>
    <message>
        <source>there is no differential equation; write one as \frac{dx}{dt} = -x</source>
        <translation>没有微分方程；请写成 \frac{dx}{dt} = -x 的形式</translation>
    </message>
    <message>
        <source>there is no field &apos;{}&apos; here</source>
        <translation>此处没有字段“{}”</translation>
    </message>
    <message>
        <source>there is no function of time and the state; begin one with: {}</source>
        <translation>没有以时间和状态为自变量的函数；请这样开头：{}</translation>
    </message>
    <message>
        <source>these conditions leave a gap; add the missing case, or write the last as \text{otherwise}</source>
        <translation>这些条件有遗漏；请补上缺少的情形，或把最后一种写成 \text{otherwise}</translation>
    </message>
    <message>
        <source>these conditions leave out negative values; the nearest case is taken there too</source>
        <translation>这些条件未包含负值；那里也取最邻近的情形</translation>
    </message>
    <message>
        <source>these conditions may overlap; the first that holds is taken</source>
        <translation>这些条件可能重叠；取第一个成立的</translation>
    </message>
    <message>
        <source>these conditions overlap; part them, or write the last as \text{otherwise}</source>
        <translation>这些条件互相重叠；请将其分开，或把最后一种写成 \text{otherwise}</translation>
    </message>
    <message>
        <source>this &apos;{}&apos; belongs to no block</source>
        <translation>此“{}”不属于任何代码块</translation>
    </message>
    <message>
        <source>this &apos;{}&apos; closes no bracket</source>
        <translation>这个“{}”没有对应的左括号</translation>
    </message>
    <message>
        <source>this &apos;{}&apos; has no &apos;end&apos;</source>
        <translation>此“{}”缺少“end”</translation>
    </message>
    <message>
        <source>this &apos;{}&apos; is never closed</source>
        <translation>此“{}”没有闭合</translation>
    </message>
    <message>
        <source>this &apos;{}&apos; loop cannot be written out, since it is long or its end is not known in advance; give its result as a formula</source>
        <translation>此“{}”循环太长或无法预知何时结束，因此无法展开；请用公式给出其结果</translation>
    </message>
    <message>
        <source>this also changes an array that shares its elements; take a copy first</source>
        <translation>这也会改变与它共用元素的另一个数组；请先复制</translation>
    </message>
    <message>
        <source>this case has no condition; add one after &apos;&amp;&apos;, or \text{otherwise}</source>
        <translation>这种情形没有条件；请在“&amp;”之后写上条件或 \text{otherwise}</translation>
    </message>
    <message>
        <source>this condition is left out; the equations are taken to hold everywhere</source>
        <translation>这个条件已略去；方程被视为处处成立</translation>
    </message>
    <message>
        <source>this condition is taken as the region of the system on line {}</source>
        <translation>这个条件被当作第 {} 行系统的适用区域</translation>
    </message>
    <message>
        <source>this equation defines no name, and is left out</source>
        <translation>这个方程没有定义任何名称，已略去</translation>
    </message>
    <message>
        <source>this equation is taken as part of the system on line {}</source>
        <translation>这个方程被当作第 {} 行系统的一部分</translation>
    </message>
    <message>
        <source>this formula for &apos;{}&apos; goes in a circle, and is left out</source>
        <translation>“{}”的这个公式是循环定义，已略去</translation>
    </message>
    <message>
        <source>this formula is taken as the definition of &apos;{}&apos;</source>
        <translation>这个公式被当作“{}”的定义</translation>
    </message>
    <message>
        <source>this is not a finite number</source>
        <translation>这不是有限的数</translation>
    </message>
    <message>
        <source>this is not a function; to multiply, write &apos;*&apos; before the bracket</source>
        <translation>这不是函数；若要相乘，请在括号前写“*”</translation>
    </message>
    <message>
        <source>this line&apos;s indentation matches no line above it</source>
        <translation>此行的缩进与上面任何一行都不一致</translation>
    </message>
    <message>
        <source>this needs a constant whose value the script gives</source>
        <translation>此处需要一个脚本已给出值的常数</translation>
    </message>
    <message>
        <source>this number is malformed or out of range</source>
        <translation>这个数格式有误或超出范围</translation>
    </message>
    <message>
        <source>this power of e is read as exp, although the model has its own e</source>
        <translation>这个 e 的幂被读作 exp，尽管模型有自己的 e</translation>
    </message>
    <message>
        <source>this range is too long to write out</source>
        <translation>此范围太长，无法展开</translation>
    </message>
    <message>
        <source>this set is not understood; write an inequality, such as x &lt; 1</source>
        <translation>无法理解这个集合；请写成不等式，例如 x &lt; 1</translation>
    </message>
    <message>
        <source>this solver passes the state first, but the function takes &apos;t&apos; first; add tfirst=True</source>
        <translation>此求解器先传入状态，而函数的第一个参数是“t”；请添加 tfirst=True</translation>
    </message>
    <message>
        <source>this text has no closing quote</source>
        <translation>此文本缺少结束引号</translation>
    </message>
    <message>
        <source>this use of a vector or a matrix is not supported; write an equation for each variable</source>
        <translation>不支持向量或矩阵的这种用法；请为每个变量各写一个方程</translation>
    </message>
    <message>
        <source>threshold</source>
        <translation>阈值</translation>
    </message>
    <message>
        <source>unknown function &apos;{}&apos;; paste its definition too, or write it out</source>
        <translation>未知的函数“{}”；请把它的定义一并粘贴，或直接写出其表达式</translation>
    </message>
    <message>
        <source>write &apos;,&apos; between two assignments</source>
        <translation>两个赋值之间请写“,”</translation>
    </message>
    <message>
        <source>write Euler&apos;s number as exp(1), and a power of ten as 1e-3</source>
        <translation>自然常数请写作 exp(1)，10 的幂请写作 1e-3</translation>
    </message>
    <message>
        <source>write a choice as if(CONDITION, A, B)</source>
        <translation>分段取值请写成 if(条件, A, B)</translation>
    </message>
    <message>
        <source>write a range as: in [LOW, HIGH]</source>
        <translation>范围请写成：in [下限, 上限]</translation>
    </message>
    <message>
        <source>{0}(0) is given twice; for another orbit, write start {0} = VALUE, with every variable on that line</source>
        <translation>{0}(0) 给出了两次；若要另一条轨线，请写 start {0} = 值，并在该行给出所有变量</translation>
    </message>
    <message>
        <source>{} is not between {} and {}</source>
        <translation>{} 不在 {} 与 {} 之间</translation>
    </message>
    <message>
        <source>{}; for a product, write {}, with brackets round all that divides or is raised</source>
        <translation>{}；若是乘积，请写成 {}，并用括号括起整个除数或指数</translation>
    </message>
    <message>
        <source>periods that are counted by an index are not supported; write a condition such as \sin(2\pi t/T) &gt; 0</source>
        <translation>不支持用下标计数的周期；请写成 \sin(2\pi t/T) &gt; 0 这样的条件</translation>
    </message>
    <message>
        <source>is too narrow or too wide to be drawn</source>
        <translation>过窄或过宽，无法绘制</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; changes under conditions that are not understood; write it as {0} = \begin{{cases}} 1 &amp; x &gt; c \\ 0 &amp; \text{{otherwise}} \end{{cases}}</source>
        <translation>“{0}”随条件改变，但无法理解这些条件；请写成 {0} = \begin{{cases}} 1 &amp; x &gt; c \\ 0 &amp; \text{{otherwise}} \end{{cases}} 的形式</translation>
    </message>
    <message>
        <source>&apos;{0}&apos; is read as a product, so this value is left out; for one name, write \mathrm{{{0}}} everywhere</source>
        <translation>“{0}”被读作乘积，因此这个值已略去；若它是一个名称，请处处写成 \mathrm{{{0}}}</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is given as a range; choose a value</source>
        <translation>“{}”给出的是一个范围；请选定一个值</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is read as a switch, with the conditions in the text beside its values</source>
        <translation>“{}”被读作切换，其条件取自各个值旁边的文字</translation>
    </message>
    <message>
        <source>a scale stands near the value of &apos;{}&apos;, and is not applied; if it should be, write it into the number</source>
        <translation>“{}”的值旁边有一个倍数，但没有计入；若应计入，请把它写进数值</translation>
    </message>
    <message>
        <source>the values with the index 0 are taken as the start</source>
        <translation>下标为 0 的值被当作初值</translation>
    </message>
    <message>
        <source>this condition is not part of the model, so a threshold may be missing; write a switch with cases</source>
        <translation>这个条件不是模型的一部分，因此可能缺少一个阈值；请用 cases 写出切换</translation>
    </message>
    <message>
        <source>&apos;\left&apos; has no &apos;\right&apos;</source>
        <translation>“\left”没有对应的“\right”</translation>
    </message>
    <message>
        <source>&apos;\right&apos; has no &apos;\left&apos;</source>
        <translation>“\right”没有对应的“\left”</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is shown as it was typed. Put a formula between dollars, with no space just inside them and no digit just after.</source>
        <translation>“{}”按输入的原样显示。请把公式放在两个 $ 之间；$ 的内侧不能紧接空格，结尾的 $ 之后不能紧接数字。</translation>
    </message>
    <message>
        <source>A text is cut off after {} characters.</source>
        <translation>文字在第 {} 个字符之后被截断。</translation>
    </message>
    <message>
        <source>a &apos;{&apos; is not closed</source>
        <translation>“{”没有闭合</translation>
    </message>
    <message>
        <source>a &apos;}&apos; closes nothing</source>
        <translation>“}”没有对应的“{”</translation>
    </message>
    <message>
        <source>a root with an index is not known; write a power</source>
        <translation>不支持带根指数的根号；请写成幂</translation>
    </message>
    <message>
        <source>it is nested too deeply</source>
        <translation>嵌套过深</translation>
    </message>
    <message>
        <source>something must follow &apos;{}&apos;</source>
        <translation>“{}”之后缺少内容</translation>
    </message>
    <message>
        <source>the command &apos;{}&apos; is not known</source>
        <translation>无法识别命令“{}”</translation>
    </message>
    <message>
        <source>{} is shown as it was typed: {}.</source>
        <translation>{} 按输入的原样显示：{}。</translation>
    </message>
    <message>
        <source>cannot tell the format of &apos;{}&apos;: its name must end in one of {}</source>
        <translation>无法判断“{}”的格式：文件名必须以下列之一结尾：{}</translation>
    </message>
    <message>
        <source>this figure has more points than TeX can hold; save it as PDF and use \includegraphics, or draw fewer or shorter orbits</source>
        <translation>此图的点数超出了 TeX 的容量；请保存为 PDF 并用 \includegraphics 插入，或者减少轨线、缩短时间</translation>
    </message>
    <message>
        <source>TIFF needs Qt&apos;s image format plugins (in Debian, qt6-image-formats-plugins): {}</source>
        <translation>导出 TIFF 需要 Qt 的图像格式插件（Debian 中为 qt6-image-formats-plugins）：{}</translation>
    </message>
    <message>
        <source>frame {}: {}</source>
        <translation>第 {} 帧：{}</translation>
    </message>
    <message>
        <source>a GIF is an animation, and needs a parameter to sweep</source>
        <translation>GIF 是动画，需要一个用于扫描的参数</translation>
    </message>
    <message>
        <source>These labels found no room, and are left out: {}.</source>
        <translation>这些标签没有位置可放，已省略：{}。</translation>
    </message>
    <message>
        <source>No level set was found in the view for V = {}.</source>
        <translation>视图中没有找到 V = {} 的等值线。</translation>
    </message>
    <message>
        <source>at most {} levels can be drawn</source>
        <translation>最多只能画 {} 条等值线</translation>
    </message>
    <message>
        <source>The legend has no room for {}. A larger figure or shorter entries would help.</source>
        <translation>图例中放不下 {}。可以加大图形或缩短条目。</translation>
    </message>
    <message>
        <source>and {} more</source>
        <translation>另有 {} 项</translation>
    </message>
    <message>
        <source>The legend hides curves or markers; another place may suit it better.</source>
        <translation>图例遮住了曲线或标记；换个位置可能更合适。</translation>
    </message>
    <message>
        <source>The legend stands above, since at the right it would take more than a fifth of the width.</source>
        <translation>图例放在了上方，因为放在右侧会超过宽度的五分之一。</translation>
    </message>
    <message>
        <source>No installed font has these characters: {}</source>
        <translation>已安装的字体都没有这些字符：{}</translation>
    </message>
    <message>
        <source>The font &apos;{}&apos; is not installed, so {} is used.</source>
        <translation>未安装字体“{}”，改用 {}。</translation>
    </message>
    <message>
        <source>A text or an arrow lies outside the view, and is left out.</source>
        <translation>有文字或箭头在视图之外，已省略。</translation>
    </message>
    <message>
        <source>In the inset: </source>
        <translation>放大图中：</translation>
    </message>
    <message>
        <source>The inset hides part of an orbit or a marker. A wider view would give it room.</source>
        <translation>放大图遮住了部分轨线或标记。扩大视图可以给它留出位置。</translation>
    </message>
    <message>
        <source>The inset is left out: its box is too small, or not a part of these axes.</source>
        <translation>未画放大图：其方框太小，或不在这些坐标轴的范围之内。</translation>
    </message>
    <message>
        <source>a figure may have at most {} plots of time series</source>
        <translation>一幅图最多可有 {} 个时间序列子图</translation>
    </message>
    <message>
        <source>the time series &apos;{}&apos;: {}</source>
        <translation>时间序列“{}”：{}</translation>
    </message>
    <message>
        <source>there is no orbit {} to plot against time; there are {}</source>
        <translation>没有第 {} 条轨线可以随时间绘制；共有 {} 条</translation>
    </message>
    <message>
        <source>this orbit ends where it starts, so it has no time series</source>
        <translation>这条轨线在起点处就结束了，没有时间序列</translation>
    </message>
    <message>
        <source>value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>From t = {} the switches come too fast to draw. The orbit is held on the surface, and the control shown is their mean.</source>
        <translation>从 t = {} 起切换太快，无法逐次画出。此后轨线被保持在切换面上，所示的控制量是其平均值。</translation>
    </message>
    <message>
        <source>The inset is left out, since the plot is too small for one.</source>
        <translation>未画放大图，因为图太小，放不下。</translation>
    </message>
    <message>
        <source>These labels lie over curves: {}. Drag them, or try a larger figure or fewer orbits.</source>
        <translation>这些标签压在了曲线上：{}。可以拖动它们，或者加大图形、减少轨线。</translation>
    </message>
    <message>
        <source>Only the portrait in one plane has logarithmic axes.</source>
        <translation>只有单个平面的相图可以使用对数坐标。</translation>
    </message>
    <message>
        <source>{} is set as a formula. For a dollar sign, write \$.</source>
        <translation>{} 被当作公式排版。若要显示美元符号，请写 \$。</translation>
    </message>
    <message>
        <source>A text or an arrow is for plot {}, and there are only {}.</source>
        <translation>有文字或箭头属于第 {} 个子图，但子图只有 {} 个。</translation>
    </message>
    <message>
        <source> has {} rows, and these entries that are not zero:</source>
        <translation> 有 {} 行，其非零元素为：</translation>
    </message>
    <message>
        <source>A Dulac function:</source>
        <translation>Dulac 函数：</translation>
    </message>
    <message>
        <source>A Lyapunov function</source>
        <translation>Lyapunov 函数</translation>
    </message>
    <message>
        <source>A candidate passed the samples, but the interval check could not settle it. A smaller box may help.</source>
        <translation>有一个候选函数通过了抽样，但区间验证未能判定。缩小范围或许有帮助。</translation>
    </message>
    <message>
        <source>A mark in the margin says how a statement is known: {} exactly, by algebra, for all values of the parameters that have the present signs; {} by interval arithmetic, at the present values; {} only numerically. What stands to the right of a formula is its present value.</source>
        <translation>页边的记号表示结论的依据：{}&#xa0;由代数推导得到，对与当前取值同号的所有参数值精确成立；{}&#xa0;由区间算术在当前取值下得到；{}&#xa0;仅为数值结果。公式右侧是它的当前值。</translation>
    </message>
    <message>
        <source>A root {} that satisfies this is locally stable.</source>
        <translation>满足此条件的根 {} 局部稳定。</translation>
    </message>
    <message>
        <source>All of it repels.</source>
        <translation>整个切换面都是排斥的。</translation>
    </message>
    <message>
        <source>All other parameters are positive. </source>
        <translation>其余参数均为正。</translation>
    </message>
    <message>
        <source>All parameters are taken as positive. </source>
        <translation>假设所有参数均为正。</translation>
    </message>
    <message>
        <source>Along the orbits, by the equations of the equilibrium:</source>
        <translation>沿轨线，利用平衡点满足的方程：</translation>
    </message>
    <message>
        <source>Along the orbits:</source>
        <translation>沿轨线：</translation>
    </message>
    <message>
        <source>An assumption is broken, and the other rows do not apply.</source>
        <translation>有假设不成立，其余各行不适用。</translation>
    </message>
    <message>
        <source>An orbit that stays in the box approaches the largest invariant set on which V′ = 0, by LaSalle&apos;s principle. That this set is the equilibrium alone is not shown.</source>
        <translation>由 LaSalle 不变性原理，始终停留在此范围内的轨线趋于使 V′ = 0 的最大不变集。这里没有证明该集合只含此平衡点。</translation>
    </message>
    <message>
        <source>Analysis of a model</source>
        <translation>模型分析</translation>
    </message>
    <message>
        <source>At a disease-free state, {} is the Jacobian of the new infections and {} that of the losses and transitions. The reproduction number is the spectral radius of {}.</source>
        <translation>在无病平衡点处，{} 是新增感染项的雅可比矩阵，{} 是损失与转移项的雅可比矩阵。再生数是 {} 的谱半径。</translation>
    </message>
    <message>
        <source>At the present values no term is positive for {} &gt; 0, also beyond the box of the check.</source>
        <translation>在当前参数下，当 {} &gt; 0 时各项均非正，在验证范围之外也是如此。</translation>
    </message>
    <message>
        <source>At the present values no term is positive, also beyond the box of the check.</source>
        <translation>在当前参数下各项均非正，在验证范围之外也是如此。</translation>
    </message>
    <message>
        <source>At {}</source>
        <translation>在 {} 处</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>条件</translation>
    </message>
    <message>
        <source>Conserved totals</source>
        <translation>守恒总量</translation>
    </message>
    <message>
        <source>Derived from the equations by Switchplane {}</source>
        <translation>由 Switchplane {} 从方程推导</translation>
    </message>
    <message>
        <source>Each formula is for its own mode. Only the check covers any sliding motion.</source>
        <translation>每个公式只适用于各自的模式。滑动运动（若有）仅由区间验证覆盖。</translation>
    </message>
    <message>
        <source>Equations that are left out here: {}.</source>
        <translation>此处省略了 {} 个方程。</translation>
    </message>
    <message>
        <source>Equilibria in the mode {}</source>
        <translation>模式 {} 的平衡点</translation>
    </message>
    <message>
        <source>Equilibria of G{}</source>
        <translation>G{} 的平衡点</translation>
    </message>
    <message>
        <source>Equilibria</source>
        <translation>平衡点</translation>
    </message>
    <message>
        <source>Figure 1. Orbits at the present values, computed numerically, with level sets of V.</source>
        <translation>图 1  当前参数值下数值计算的轨线及 V 的等值线。</translation>
    </message>
    <message>
        <source>Figure 1. Orbits at the present values, computed numerically.</source>
        <translation>图 1  当前参数值下数值计算的轨线。</translation>
    </message>
    <message>
        <source>For the brackets, that is the inequality of arithmetic and geometric means.</source>
        <translation>括号内的式子非正，依据的是算术–几何平均不等式。</translation>
    </message>
    <message>
        <source>For the equilibrium at {}, the search gives</source>
        <translation>对于平衡点 {}，搜索得到</translation>
    </message>
    <message>
        <source>Formulas are derived for at most {} variables and {} parameters.</source>
        <translation>公式推导最多适用于 {} 个变量和 {} 个参数。</translation>
    </message>
    <message>
        <source>Formulas</source>
        <translation>公式</translation>
    </message>
    <message>
        <source>Guessed to be infected: {}. </source>
        <translation>自动判断的感染变量：{}。</translation>
    </message>
    <message>
        <source>In the mode {}</source>
        <translation>在模式 {} 中</translation>
    </message>
    <message>
        <source>In {} the tangency is invisible.</source>
        <translation>在 {} 中该切点不可见。</translation>
    </message>
    <message>
        <source>In {} the tangency is visible if</source>
        <translation>在 {} 中该切点可见的条件为</translation>
    </message>
    <message>
        <source>In {} the tangency is visible.</source>
        <translation>在 {} 中该切点可见。</translation>
    </message>
    <message>
        <source>It exists if</source>
        <translation>它存在的条件为</translation>
    </message>
    <message>
        <source>It is always real.</source>
        <translation>它总是实平衡点。</translation>
    </message>
    <message>
        <source>It is always virtual.</source>
        <translation>它总是虚平衡点。</translation>
    </message>
    <message>
        <source>It is held by the control</source>
        <translation>维持它的控制量为</translation>
    </message>
    <message>
        <source>It is locally stable if</source>
        <translation>它局部稳定的条件为</translation>
    </message>
    <message>
        <source>It is locally stable.</source>
        <translation>它是局部稳定的。</translation>
    </message>
    <message>
        <source>It is real if</source>
        <translation>它是实平衡点的条件为</translation>
    </message>
    <message>
        <source>It is then locally stable if</source>
        <translation>此时它局部稳定的条件为</translation>
    </message>
    <message>
        <source>It is then locally stable.</source>
        <translation>此时它是局部稳定的。</translation>
    </message>
    <message>
        <source>It is then unstable.</source>
        <translation>此时它是不稳定的。</translation>
    </message>
    <message>
        <source>It is unstable.</source>
        <translation>它是不稳定的。</translation>
    </message>
    <message>
        <source>It lies in the domain if</source>
        <translation>它位于定义域内的条件为</translation>
    </message>
    <message>
        <source>It lies in the sliding set if</source>
        <translation>它位于滑模区内的条件为</translation>
    </message>
    <message>
        <source>It lies in the sliding set.</source>
        <translation>它位于滑模区内。</translation>
    </message>
    <message>
        <source>It lies on a switching surface, so its own field alone does not decide its stability.</source>
        <translation>它位于切换面上，仅凭自身的向量场不能判定其稳定性。</translation>
    </message>
    <message>
        <source>It never lies in the sliding set.</source>
        <translation>它从不位于滑模区内。</translation>
    </message>
    <message>
        <source>It repels where</source>
        <translation>排斥的部分为</translation>
    </message>
    <message>
        <source>Its characteristic equation is</source>
        <translation>它的特征方程为</translation>
    </message>
    <message>
        <source>Its characteristic polynomial has the factor</source>
        <translation>它的特征多项式有因式</translation>
    </message>
    <message>
        <source>Its function, which is negative in {} and positive in {}, is</source>
        <translation>切换函数在 {} 中为负，在 {} 中为正：</translation>
    </message>
    <message>
        <source>Left out, as neutral or not isolated: {}.</source>
        <translation>以下各点是中性的或不孤立，未列入：{}。</translation>
    </message>
    <message>
        <source>Long decimals are shown rounded to six digits.</source>
        <translation>较长的小数显示为六位有效数字。</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>含义</translation>
    </message>
    <message>
        <source>New infections: {}. </source>
        <translation>新增感染：{}。</translation>
    </message>
    <message>
        <source>No Lyapunov function was found.</source>
        <translation>没有找到 Lyapunov 函数。</translation>
    </message>
    <message>
        <source>No condition for its stability was derived.</source>
        <translation>未能导出它的稳定性条件。</translation>
    </message>
    <message>
        <source>No disease-free state with new infections was found.</source>
        <translation>没有找到带有新增感染的无病平衡点。</translation>
    </message>
    <message>
        <source>No equilibrium is ever real and stable.</source>
        <translation>任何参数下都没有稳定的实平衡点。</translation>
    </message>
    <message>
        <source>No part of it attracts.</source>
        <translation>其上没有吸引的部分。</translation>
    </message>
    <message>
        <source>No part of it repels.</source>
        <translation>其上没有排斥的部分。</translation>
    </message>
    <message>
        <source>No short formula for V′ was found.</source>
        <translation>没有找到 V′ 的简短公式。</translation>
    </message>
    <message>
        <source>No stable equilibrium was found in the box, at which V could be least.</source>
        <translation>此范围内没有找到可使 V 取最小值的稳定平衡点。</translation>
    </message>
    <message>
        <source>No sum of quadratic, Volterra, linear and potential terms passed. That does not show that there is no function of another form. A smaller box may have one.</source>
        <translation>由二次项、Volterra 项、线性项和势能项组成的和都未通过。这并不说明其他形式的函数不存在。缩小范围或许可以找到。</translation>
    </message>
    <message>
        <source>None was derived.</source>
        <translation>未能导出任何平衡点。</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>当前</translation>
    </message>
    <message>
        <source>Of either sign: {}. </source>
        <translation>符号不限：{}。</translation>
    </message>
    <message>
        <source>One choice of many:</source>
        <translation>取值不唯一：</translation>
    </message>
    <message>
        <source>Orbits never wind around it.</source>
        <translation>轨线从不绕它旋转。</translation>
    </message>
    <message>
        <source>Orbits slide on all of it.</source>
        <translation>轨线在整个切换面上滑动。</translation>
    </message>
    <message>
        <source>Orbits slide where</source>
        <translation>滑模区为</translation>
    </message>
    <message>
        <source>Orbits wind around it if</source>
        <translation>轨线绕它旋转的条件为</translation>
    </message>
    <message>
        <source>Orbits wind around it.</source>
        <translation>轨线绕它旋转。</translation>
    </message>
    <message>
        <source>Other gains, which count as transitions: {}. </source>
        <translation>其余增加项算作转移：{}。</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Pseudo-equilibria</source>
        <translation>伪平衡点</translation>
    </message>
    <message>
        <source>Real or virtual, it is locally stable for its own field if</source>
        <translation>无论虚实，它对自身向量场局部稳定的条件为</translation>
    </message>
    <message>
        <source>Real or virtual, it is locally stable for its own field.</source>
        <translation>无论虚实，它对自身向量场都是局部稳定的。</translation>
    </message>
    <message>
        <source>Regimes</source>
        <translation>动力学情形</translation>
    </message>
    <message>
        <source>Reproduction number</source>
        <translation>再生数</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>基本设定</translation>
    </message>
    <message>
        <source>Several rows may hold at once, or none. The table does not speak of cycles.</source>
        <translation>可能有几行同时成立，也可能都不成立。此表不涉及极限环。</translation>
    </message>
    <message>
        <source>Solutions that never lie in the domain are left out.</source>
        <translation>从不位于定义域内的解已略去。</translation>
    </message>
    <message>
        <source>Solutions that never lie in the sliding set are left out.</source>
        <translation>从不位于滑模区内的解已略去。</translation>
    </message>
    <message>
        <source>Some equilibria may be missing. </source>
        <translation>可能遗漏了一些平衡点。</translation>
    </message>
    <message>
        <source>Table 1. The parameters and their present values.</source>
        <translation>表 1  参数及其当前值</translation>
    </message>
    <message>
        <source>Taken as infected: {}. </source>
        <translation>选定的感染变量：{}。</translation>
    </message>
    <message>
        <source>Taken as negative: {}. </source>
        <translation>假设为负：{}。</translation>
    </message>
    <message>
        <source>Tangencies</source>
        <translation>切点</translation>
    </message>
    <message>
        <source>The Jacobian at {}</source>
        <translation>{} 处的雅可比矩阵</translation>
    </message>
    <message>
        <source>The box holds a limit cycle, of period {}. V could not fall along it, so no V can show that an equilibrium attracts all of the box.</source>
        <translation>此范围内有一个周期为 {} 的极限环。V 沿极限环不可能下降，因此任何 V 都不能证明某个平衡点吸引整个范围。</translation>
    </message>
    <message>
        <source>The box holds other equilibria at which orbits can end, so this one does not attract all of it.</source>
        <translation>此范围内还有其他可作为轨线终点的平衡点，因此该平衡点并不吸引整个范围。</translation>
    </message>
    <message>
        <source>The box holds two stable equilibria, at {} and at {}, so no V can show that one of them attracts all of it. A smaller box may have one.</source>
        <translation>此范围内有两个稳定平衡点（{}；{}），因此任何 V 都不能证明其中一个吸引整个范围。缩小范围或许可以找到。</translation>
    </message>
    <message>
        <source>The check is for this box and the present values, so it is not a global theorem.</source>
        <translation>验证只针对此范围和当前参数，因此不是全局性的定理。</translation>
    </message>
    <message>
        <source>The conditions assume</source>
        <translation>以下条件均假设</translation>
    </message>
    <message>
        <source>The continuum attracts where</source>
        <translation>该连续统吸引的部分为</translation>
    </message>
    <message>
        <source>The continuum attracts.</source>
        <translation>该连续统是吸引的。</translation>
    </message>
    <message>
        <source>The continuum does not attract.</source>
        <translation>该连续统不是吸引的。</translation>
    </message>
    <message>
        <source>The control, which is the weight of the field of {}, is</source>
        <translation>控制量，即 {} 的向量场所占的权重，为</translation>
    </message>
    <message>
        <source>The derivation was cancelled, and the rest is missing.</source>
        <translation>推导已取消，其余部分缺失。</translation>
    </message>
    <message>
        <source>The derivation was stopped after {} s, and the rest is missing.</source>
        <translation>推导在 {} 秒后停止，其余部分缺失。</translation>
    </message>
    <message>
        <source>The disease-free state is</source>
        <translation>无病平衡点为</translation>
    </message>
    <message>
        <source>The domain is taken to be {}, which no orbit leaves at the present values.</source>
        <translation>定义域取为 {}；在当前取值下，轨线不会离开它。</translation>
    </message>
    <message>
        <source>The equations are too large for formulas, or have more than four switches and kinks.</source>
        <translation>方程太大，或含有四个以上的切换与折点，无法推导公式。</translation>
    </message>
    <message>
        <source>The equations depend on time, and only functions of the state alone are searched.</source>
        <translation>方程显含时间，而这里只搜索仅依赖状态的函数。</translation>
    </message>
    <message>
        <source>The equations depend on time, so no formulas are derived. Freeze t to get them for one moment.</source>
        <translation>方程显含时间，因此不推导公式。冻结 t 可得到某一时刻的公式。</translation>
    </message>
    <message>
        <source>The equations divide by zero, so no formulas are derived.</source>
        <translation>方程中有除以零的运算，因此不推导公式。</translation>
    </message>
    <message>
        <source>The equilibria form a continuum, so none of them attracts the others. If a total is conserved, use it to remove one variable.</source>
        <translation>平衡点连成一片，其中任何一个都不吸引其余的点。若有守恒的总量，请用它消去一个变量。</translation>
    </message>
    <message>
        <source>The equilibrium {}</source>
        <translation>平衡点 {}</translation>
    </message>
    <message>
        <source>The file&apos;s definitions</source>
        <translation>文件中的定义</translation>
    </message>
    <message>
        <source>The first start fixes the conserved total</source>
        <translation>第一个初值确定了守恒总量</translation>
    </message>
    <message>
        <source>The leading terms do not decide its stability: at best it is neutral.</source>
        <translation>主要项不能判定它的稳定性：它至多是中性的。</translation>
    </message>
    <message>
        <source>The model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>The motion that keeps them at zero is</source>
        <translation>使它们保持为零的运动为</translation>
    </message>
    <message>
        <source>The numerical search finds an equilibrium that the formulas do not give. It may exist only at special values, or at a singular point.</source>
        <translation>数值搜索找到了公式未给出的平衡点。它可能只在特殊取值下存在，或位于奇异点处。</translation>
    </message>
    <message>
        <source>The present values are</source>
        <translation>参数的当前值为</translation>
    </message>
    <message>
        <source>The pseudo-equilibrium {} is locally stable.</source>
        <translation>伪平衡点 {} 局部稳定。</translation>
    </message>
    <message>
        <source>The pseudo-equilibrium {}</source>
        <translation>伪平衡点 {}</translation>
    </message>
    <message>
        <source>The pseudo-focus {} is locally stable.</source>
        <translation>伪焦点 {} 局部稳定。</translation>
    </message>
    <message>
        <source>The pseudo-focus {}</source>
        <translation>伪焦点 {}</translation>
    </message>
    <message>
        <source>The region {} is</source>
        <translation>区域 {} 为</translation>
    </message>
    <message>
        <source>The reproduction number</source>
        <translation>再生数</translation>
    </message>
    <message>
        <source>The search is for at most {} variables.</source>
        <translation>搜索最多适用于 {} 个变量。</translation>
    </message>
    <message>
        <source>The search ran out of time. That does not show that there is none.</source>
        <translation>搜索超时。这并不说明这样的函数不存在。</translation>
    </message>
    <message>
        <source>The sliding motion is</source>
        <translation>滑模方程为</translation>
    </message>
    <message>
        <source>The sliding motion</source>
        <translation>滑模运动</translation>
    </message>
    <message>
        <source>The stability of {} outside the domain</source>
        <translation>{} 在定义域之外的稳定性</translation>
    </message>
    <message>
        <source>The stability of {}</source>
        <translation>{} 的稳定性</translation>
    </message>
    <message>
        <source>The switching surface {}</source>
        <translation>切换面 {}</translation>
    </message>
    <message>
        <source>The tangency {}</source>
        <translation>切点 {}</translation>
    </message>
    <message>
        <source>There is no closed form. It solves</source>
        <translation>它没有闭式解，满足方程</translation>
    </message>
    <message>
        <source>There is no reproduction number, because the chosen variables do not stay at zero once they are all zero.</source>
        <translation>所选变量全为零之后不会保持为零，因此没有再生数。</translation>
    </message>
    <message>
        <source>There is none that can be real.</source>
        <translation>其中没有可能成为实平衡点的解。</translation>
    </message>
    <message>
        <source>These points form a continuum, in which {} may have any value.</source>
        <translation>这些点构成连续统，其中 {} 可取任意值。</translation>
    </message>
    <message>
        <source>They never have opposite signs, so no orbit slides.</source>
        <translation>二者从不异号，因此没有轨线滑动。</translation>
    </message>
    <message>
        <source>This number applies if</source>
        <translation>此再生数适用的条件为</translation>
    </message>
    <message>
        <source>This number never applies: without new infections, the infected do not die out.</source>
        <translation>此再生数从不适用：即使没有新增感染，感染者也不会消失。</translation>
    </message>
    <message>
        <source>V is conserved: orbits stay on its level sets, and do not approach the point at which it is least.</source>
        <translation>V 是守恒量：轨线停留在它的等值线上，不会趋于它取最小值的点。</translation>
    </message>
    <message>
        <source>V leaves out {}. Such a variable does not act on those in V and decays at a fixed rate, so it settles when they do.</source>
        <translation>V 不含 {}。这样的变量不影响 V 中的变量，并以固定速率衰减，因此会随它们一起收敛。</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>取值</translation>
    </message>
    <message>
        <source>We write</source>
        <translation>记</translation>
    </message>
    <message>
        <source>What follows</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>Where they vanish, the second derivatives are</source>
        <translation>在它们为零之处，二阶导数为</translation>
    </message>
    <message>
        <source>With a delay it takes a Lyapunov functional of the whole history, and only functions of the present state are searched.</source>
        <translation>有时滞时需要依赖整段历史的 Lyapunov 泛函，而这里只搜索当前状态的函数。</translation>
    </message>
    <message>
        <source>a formula cannot be written with this model&apos;s names ({})</source>
        <translation>用此模型的名称无法写出某个公式（{}）</translation>
    </message>
    <message>
        <source>always</source>
        <translation>总是</translation>
    </message>
    <message>
        <source>cannot write a report as &apos;{}&apos;; end the name in .pdf or .tex</source>
        <translation>无法把报告写为“{}”；文件名请以 .pdf 或 .tex 结尾</translation>
    </message>
    <message>
        <source>does not hold</source>
        <translation>不成立</translation>
    </message>
    <message>
        <source>holds</source>
        <translation>成立</translation>
    </message>
    <message>
        <source>must be a whole number</source>
        <translation>必须是整数</translation>
    </message>
    <message>
        <source>none at these values</source>
        <translation>当前取值下不存在</translation>
    </message>
    <message>
        <source>on the domain</source>
        <translation>定义域为</translation>
    </message>
    <message>
        <source>repeats an earlier item</source>
        <translation>与前面的某一项重复</translation>
    </message>
    <message>
        <source>the equations are singular there</source>
        <translation>方程在该处奇异</translation>
    </message>
    <message>
        <source>the formulas grow too large</source>
        <translation>公式过于庞大</translation>
    </message>
    <message>
        <source>the numerical check did not confirm the formulas</source>
        <translation>数值检验未能证实这些公式</translation>
    </message>
    <message>
        <source>with the constants</source>
        <translation>其中常数为</translation>
    </message>
    <message>
        <source>{} exists; its stability is not derived.</source>
        <translation>{} 存在；其稳定性未导出。</translation>
    </message>
    <message>
        <source>{} is a root of</source>
        <translation>{} 是下列方程的根：</translation>
    </message>
    <message>
        <source>{} is locally stable.</source>
        <translation>{} 局部稳定。</translation>
    </message>
    <message>
        <source>{} is real and locally stable.</source>
        <translation>{} 是局部稳定的实平衡点。</translation>
    </message>
    <message>
        <source>{} with infection</source>
        <translation>含感染的{}</translation>
    </message>
    <message>
        <source>{}. {}</source>
        <translation>{}。{}</translation>
    </message>
    <message>
        <source>{}: left out, because {}.</source>
        <translation>{}：已略去，因为{}。</translation>
    </message>
    <message>
        <source>Points with a negative coordinate are left out. </source>
        <translation>未列入坐标为负的点。</translation>
    </message>
    <message>
        <source>On it, its Lie derivatives along the fields of the two modes are</source>
        <translation>在切换面上，它沿两个模式的向量场的李导数为</translation>
    </message>
    <message>
        <source>The comparison of the modes</source>
        <translation>各模式之间的比较</translation>
    </message>
    <message>
        <source>For its own field, it is locally stable if</source>
        <translation>对自身向量场而言，它局部稳定的条件为</translation>
    </message>
    <message>
        <source>For its own field, it is locally stable.</source>
        <translation>对自身向量场而言，它是局部稳定的。</translation>
    </message>
    <message>
        <source>For its own field, it is unstable.</source>
        <translation>对自身向量场而言，它是不稳定的。</translation>
    </message>
    <message>
        <source>Its characteristic polynomial is</source>
        <translation>它的特征多项式为</translation>
    </message>
    <message>
        <source>The continuum {} attracts wherever it lies in the sliding set. </source>
        <translation>连续统 {} 位于滑模区内的部分是吸引的。</translation>
    </message>
    <message>
        <source>With the delay, no condition for its stability was derived.</source>
        <translation>有时滞时，未能导出它的稳定性条件。</translation>
    </message>
    <message>
        <source>does not apply</source>
        <translation>不适用</translation>
    </message>
    <message>
        <source>Values that make an inequality an equality are left out. The coordinates, their conditions and R₀ were compared with a numerical computation, at up to {} sets of values.</source>
        <translation>不考虑使不等式取等号的参数值。坐标、其条件以及 R₀ 均在至多 {} 组参数值下与数值计算作了比较。</translation>
    </message>
    <message>
        <source>adding-sliding</source>
        <translation>添加-滑动</translation>
    </message>
    <message>
        <source>branch point of cycles</source>
        <translation>极限环分支点</translation>
    </message>
    <message>
        <source>corner collision</source>
        <translation>角点碰撞</translation>
    </message>
    <message>
        <source>crossing-sliding</source>
        <translation>穿越-滑动</translation>
    </message>
    <message>
        <source>double tangency</source>
        <translation>二重切点</translation>
    </message>
    <message>
        <source>fold of cycles</source>
        <translation>极限环折分支</translation>
    </message>
    <message>
        <source>heteroclinic</source>
        <translation>异宿</translation>
    </message>
    <message>
        <source>homoclinic</source>
        <translation>同宿</translation>
    </message>
    <message>
        <source>period doubling</source>
        <translation>倍周期</translation>
    </message>
    <message>
        <source>sliding homoclinic</source>
        <translation>滑动同宿</translation>
    </message>
    <message>
        <source>subcritical</source>
        <translation>亚临界</translation>
    </message>
    <message>
        <source>supercritical</source>
        <translation>超临界</translation>
    </message>
    <message>
        <source>switching-sliding</source>
        <translation>切换-滑动</translation>
    </message>
    <message>
        <source>torus</source>
        <translation>环面</translation>
    </message>
    <message>
        <source>; </source>
        <translation>；</translation>
    </message>
    <message>
        <source>A curve was lost before its end. A cross marks the place in the map.</source>
        <translation>有一条分支曲线的延拓提前中断，图中以叉号标出该处。</translation>
    </message>
    <message>
        <source>A dotted border is no continued curve, and is only as exact as the cells.</source>
        <translation>点线边界不是延拓得到的曲线，其精度仅与网格相当。</translation>
    </message>
    <message>
        <source>A family of cycles was lost at {}.</source>
        <translation>一族极限环在 {} 处追踪失败。</translation>
    </message>
    <message>
        <source>Bautin</source>
        <translation>Bautin 分支</translation>
    </message>
    <message>
        <source>Bogdanov–Takens</source>
        <translation>Bogdanov–Takens 分支</translation>
    </message>
    <message>
        <source>Cycles are not followed where a delay depends on time or on a delayed value.</source>
        <translation>时滞依赖于时间或滞后值时，不追踪极限环。</translation>
    </message>
    <message>
        <source>Families of cycles were lost at values from {} to {}.</source>
        <translation>若干族极限环在 {} 至 {} 之间追踪失败。</translation>
    </message>
    <message>
        <source>Hopf on a surface</source>
        <translation>切换面上的 Hopf 分支</translation>
    </message>
    <message>
        <source>Near {} a cycle bifurcates in a way that could not be located.</source>
        <translation>在 {} 附近极限环发生分支，但未能定位。</translation>
    </message>
    <message>
        <source>No cycle was found in this range, so there is no period to show.</source>
        <translation>在此范围内未找到极限环，因此没有周期可显示。</translation>
    </message>
    <message>
        <source>Period doublings are followed only to {} times the period.</source>
        <translation>倍周期分支只追踪到 {} 倍周期。</translation>
    </message>
    <message>
        <source>Some bifurcations could not be followed in two parameters, so curves may be missing.</source>
        <translation>有些分支点未能沿两个参数延拓，分支曲线可能有遗漏。</translation>
    </message>
    <message>
        <source>Some cycles are so unstable that, of their bifurcations, only folds can be located.</source>
        <translation>有些极限环极不稳定，其分支中只有折分支能够定位。</translation>
    </message>
    <message>
        <source>Test orbits at {} values looked for further cycles. That is a search, not a proof.</source>
        <translation>已在 {} 个参数值处用试探轨线寻找其他极限环。这只是搜索，并非证明。</translation>
    </message>
    <message>
        <source>The cycles could not be followed beyond this point.</source>
        <translation>极限环无法从此点继续延拓。</translation>
    </message>
    <message>
        <source>The model has too many switches and kinks for its curves to be followed.</source>
        <translation>模型的切换与折点太多，无法延拓分支曲线。</translation>
    </message>
    <message>
        <source>The variables stay non-negative, so negative values are left out.</source>
        <translation>各变量保持非负，因此不考虑负值。</translation>
    </message>
    <message>
        <source>There are too many families of cycles to follow them all.</source>
        <translation>极限环族太多，未能全部追踪。</translation>
    </message>
    <message>
        <source>a gap in a sliding segment closes</source>
        <translation>滑模域中的穿越段消失</translation>
    </message>
    <message>
        <source>a gap opens in a sliding segment</source>
        <translation>滑模域中出现穿越段</translation>
    </message>
    <message>
        <source>a loop through {}</source>
        <translation>经过 {} 的闭曲线</translation>
    </message>
    <message>
        <source>a sliding segment appears</source>
        <translation>滑模域出现</translation>
    </message>
    <message>
        <source>a sliding segment vanishes</source>
        <translation>滑模域消失</translation>
    </message>
    <message>
        <source>at a saddle-node</source>
        <translation>在鞍结点处</translation>
    </message>
    <message>
        <source>bifurcation of cycles</source>
        <translation>极限环的分支</translation>
    </message>
    <message>
        <source>bifurcations within a regime</source>
        <translation>分区内部的分支曲线</translation>
    </message>
    <message>
        <source>border from the cells</source>
        <translation>由网格估计的边界</translation>
    </message>
    <message>
        <source>closed orbits of a centre</source>
        <translation>中心周围的闭轨</translation>
    </message>
    <message>
        <source>could not be followed further</source>
        <translation>无法继续延拓</translation>
    </message>
    <message>
        <source>curve lost</source>
        <translation>延拓中断</translation>
    </message>
    <message>
        <source>cusp of a fold line</source>
        <translation>折线上的尖点</translation>
    </message>
    <message>
        <source>cusp</source>
        <translation>尖点分支</translation>
    </message>
    <message>
        <source>cycle with sliding</source>
        <translation>滑模环</translation>
    </message>
    <message>
        <source>cycles lost</source>
        <translation>延拓中断</translation>
    </message>
    <message>
        <source>degenerate two-fold</source>
        <translation>退化双折点</translation>
    </message>
    <message>
        <source>degenerate {}</source>
        <translation>{}（退化）</translation>
    </message>
    <message>
        <source>double Hopf</source>
        <translation>双 Hopf 分支</translation>
    </message>
    <message>
        <source>edge of the domain</source>
        <translation>定义域的边界</translation>
    </message>
    <message>
        <source>edge of the range</source>
        <translation>参数范围的端点</translation>
    </message>
    <message>
        <source>fold line of both fields, {} and {}</source>
        <translation>两侧向量场共同的折线，{}与{}</translation>
    </message>
    <message>
        <source>fold line of both fields, {}</source>
        <translation>两侧向量场共同的折线，{}</translation>
    </message>
    <message>
        <source>fold line</source>
        <translation>折线</translation>
    </message>
    <message>
        <source>fold on a surface</source>
        <translation>切换面上的折叠分支</translation>
    </message>
    <message>
        <source>from {} to {}</source>
        <translation>从 {} 到 {}</translation>
    </message>
    <message>
        <source>grows without bound</source>
        <translation>无限增大</translation>
    </message>
    <message>
        <source>invisible two-fold (Teixeira)</source>
        <translation>不可见双折点（Teixeira 奇点）</translation>
    </message>
    <message>
        <source>joins itself or another family</source>
        <translation>与自身或另一族相接</translation>
    </message>
    <message>
        <source>must not be empty</source>
        <translation>不能为空</translation>
    </message>
    <message>
        <source>no equilibrium</source>
        <translation>无平衡点</translation>
    </message>
    <message>
        <source>of the field for </source>
        <translation>所属区域 </translation>
    </message>
    <message>
        <source>of the field with switch {} off</source>
        <translation>属于切换 {} 关闭时的向量场</translation>
    </message>
    <message>
        <source>of the field with switch {} on</source>
        <translation>属于切换 {} 开启时的向量场</translation>
    </message>
    <message>
        <source>on the surface </source>
        <translation>位于切换面 </translation>
    </message>
    <message>
        <source>on the surface of switch {}</source>
        <translation>位于切换 {} 的切换面上</translation>
    </message>
    <message>
        <source>on the surface</source>
        <translation>在切换面上</translation>
    </message>
    <message>
        <source>period</source>
        <translation>周期</translation>
    </message>
    <message>
        <source>real</source>
        <translation>实</translation>
    </message>
    <message>
        <source>repelling region</source>
        <translation>逃逸域</translation>
    </message>
    <message>
        <source>selected stable cycle</source>
        <translation>选中的稳定极限环</translation>
    </message>
    <message>
        <source>selected unstable cycle</source>
        <translation>选中的不稳定极限环</translation>
    </message>
    <message>
        <source>subcritical {}</source>
        <translation>{}（亚临界）</translation>
    </message>
    <message>
        <source>supercritical {}</source>
        <translation>{}（超临界）</translation>
    </message>
    <message>
        <source>visible two-fold</source>
        <translation>可见双折点</translation>
    </message>
    <message>
        <source>visible–invisible two-fold</source>
        <translation>可见–不可见双折点</translation>
    </message>
    <message>
        <source>within {}</source>
        <translation>范围：{}</translation>
    </message>
    <message>
        <source>zero-Hopf</source>
        <translation>零-Hopf 分支</translation>
    </message>
    <message>
        <source>{} equilibria</source>
        <translation>{} 个平衡点</translation>
    </message>
    <message>
        <source>{} pseudo-equilibria</source>
        <translation>{} 个伪平衡点</translation>
    </message>
    <message>
        <source>{} pseudo-foci</source>
        <translation>{} 个伪焦点</translation>
    </message>
    <message>
        <source>{} within a regime</source>
        <translation>分区内部的{}</translation>
    </message>
    <message>
        <source>{} {} cycles</source>
        <translation>{} 个{}极限环</translation>
    </message>
    <message>
        <source>{}, period {}</source>
        <translation>{}，周期 {}</translation>
    </message>
    <message>
        <source>{}, |multiplier| {}</source>
        <translation>{}，乘子的模 {}</translation>
    </message>
    <message>
        <source>The picture and the cycles keep to non-negative values.</source>
        <translation>图形和极限环仅限于非负值。</translation>
    </message>
    <message>
        <source>At some values from {} to {} no stable equilibrium or family of cycles was found.</source>
        <translation>在 {} 至 {} 之间的某些参数值处，未找到稳定的平衡点或极限环族。</translation>
    </message>
</context>
<context>
    <name>gallery</name>
    <message>
        <source>Delays</source>
        <translation>时滞</translation>
    </message>
    <message>
        <source>Epidemics and ecology</source>
        <translation>传染病与生态</translation>
    </message>
    <message>
        <source>Friction and control</source>
        <translation>摩擦与控制</translation>
    </message>
    <message>
        <source>Plant disease</source>
        <translation>植物病害</translation>
    </message>
    <message>
        <source>Smooth classics</source>
        <translation>经典光滑系统</translation>
    </message>
</context>
<context>
    <name>switchplane::Annotator</name>
    <message>
        <source>Click where the text is to stand. Esc cancels.</source>
        <translation>请在要放文字的位置单击。按 Esc 取消。</translation>
    </message>
    <message>
        <source>Drag from the arrow&apos;s tail to its tip. Esc cancels.</source>
        <translation>请从箭尾拖到箭头。按 Esc 取消。</translation>
    </message>
    <message>
        <source>Drag a box around what the inset is to magnify. Esc cancels.</source>
        <translation>请拖出一个方框，框住要放大的部分。按 Esc 取消。</translation>
    </message>
    <message>
        <source>Add arrow</source>
        <translation>添加箭头</translation>
    </message>
    <message>
        <source>Only the portrait in one plane can have an inset.</source>
        <translation>只有单个平面的相图可以加放大图。</translation>
    </message>
    <message>
        <source>Add inset</source>
        <translation>添加放大图</translation>
    </message>
    <message>
        <source>Move inset</source>
        <translation>移动放大图</translation>
    </message>
    <message>
        <source>Move annotation</source>
        <translation>移动标注</translation>
    </message>
    <message>
        <source>Text on the figure</source>
        <translation>图上的文字</translation>
    </message>
    <message>
        <source>Text, with LaTeX such as $\beta=0.05$</source>
        <translation>文字，可含 LaTeX，如 $\beta=0.05$</translation>
    </message>
    <message>
        <source>Leave it empty for a bare arrow.</source>
        <translation>留空则只画箭头。</translation>
    </message>
    <message>
        <source>Change text</source>
        <translation>更改文字</translation>
    </message>
    <message>
        <source>Drag to move it, double-click to reword it, right-click to delete it.</source>
        <translation>拖动可移动，双击可修改，右键可删除。</translation>
    </message>
    <message>
        <source>Delete the inset</source>
        <translation>删除放大图</translation>
    </message>
    <message>
        <source>Change the text…</source>
        <translation>更改文字…</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Delete annotation</source>
        <translation>删除标注</translation>
    </message>
</context>
<context>
    <name>switchplane::ArticleView</name>
    <message>
        <source>Formulas</source>
        <translation>公式</translation>
    </message>
    <message>
        <source>Copied as LaTeX</source>
        <translation>已复制为 LaTeX</translation>
    </message>
</context>
<context>
    <name>switchplane::AxesBar</name>
    <message>
        <source>Plane</source>
        <translation>平面</translation>
    </message>
    <message>
        <source>3D</source>
        <translation>三维</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>两两投影</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Change layout</source>
        <translation>更改布局</translation>
    </message>
    <message>
        <source>The slice and new orbits have</source>
        <translation>切片与新轨线取</translation>
    </message>
    <message>
        <source>Move the slice</source>
        <translation>移动切片</translation>
    </message>
    <message>
        <source>Variable of the slice</source>
        <translation>切片的变量</translation>
    </message>
    <message>
        <source>value</source>
        <translation>数值</translation>
    </message>
</context>
<context>
    <name>switchplane::AxisChooser</name>
    <message>
        <source>First axis</source>
        <translation>第一坐标轴</translation>
    </message>
    <message>
        <source>Second axis</source>
        <translation>第二坐标轴</translation>
    </message>
    <message>
        <source>Third axis</source>
        <translation>第三坐标轴</translation>
    </message>
    <message>
        <source>Expression…</source>
        <translation>表达式…</translation>
    </message>
    <message>
        <source>Change axes</source>
        <translation>更改坐标轴</translation>
    </message>
    <message>
        <source>An expression to plot, such as S + I or x(t - 2):</source>
        <translation>要绘制的表达式，例如 S + I 或 x(t - 2)：</translation>
    </message>
</context>
<context>
    <name>switchplane::CheckPanel</name>
    <message>
        <source>&amp;Lyapunov function V</source>
        <translation>Lyapunov 函数 V(&amp;L)</translation>
    </message>
    <message>
        <source>D&amp;ulac function B</source>
        <translation>Dulac 函数 B(&amp;U)</translation>
    </message>
    <message>
        <source>The model&apos;s own. Type another, and press Enter.</source>
        <translation>这是模型自带的函数。可另输入一个，再按回车键。</translation>
    </message>
    <message>
        <source>Type one, and press Enter.</source>
        <translation>输入一个函数，再按回车键。</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>第 %1 列</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>正在验证…</translation>
    </message>
    <message>
        <source>The model gives no function for these values.</source>
        <translation>在这组参数下，模型没有给出函数。</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>成立</translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation>未判定</translation>
    </message>
    <message>
        <source>Fails</source>
        <translation>不成立</translation>
    </message>
    <message>
        <source>Start an orbit there</source>
        <translation>从该点画一条轨线</translation>
    </message>
    <message>
        <source>F&amp;ind one</source>
        <translation>寻找(&amp;I)</translation>
    </message>
    <message>
        <source>Search for a Lyapunov function and a Dulac function</source>
        <translation>搜索 Lyapunov 函数和 Dulac 函数</translation>
    </message>
    <message>
        <source>What the search has found</source>
        <translation>搜索结果</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>正在搜索…</translation>
    </message>
    <message>
        <source>Find a Lyapunov function</source>
        <translation>寻找 Lyapunov 函数</translation>
    </message>
    <message>
        <source>This is for the parameter values at the time of the search.</source>
        <translation>以下结果对应搜索时的参数值。</translation>
    </message>
</context>
<context>
    <name>switchplane::Document</name>
    <message>
        <source>Change %1</source>
        <translation>更改 %1</translation>
    </message>
    <message>
        <source>Add orbit</source>
        <translation>添加轨线</translation>
    </message>
    <message>
        <source>Delete orbit</source>
        <translation>删除轨线</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>缩放</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>平移</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>旋转</translation>
    </message>
    <message>
        <source>Fit the view</source>
        <translation>调整视野</translation>
    </message>
    <message>
        <source>Choose preset</source>
        <translation>选择预设</translation>
    </message>
    <message>
        <source>Save %1</source>
        <translation>保存 %1</translation>
    </message>
    <message>
        <source>Move start</source>
        <translation>移动初值点</translation>
    </message>
    <message>
        <source>Move label</source>
        <translation>移动标注</translation>
    </message>
    <message>
        <source>Tinted &amp;regions</source>
        <translation>区域底色(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Switching line</source>
        <translation>切换线(&amp;S)</translation>
    </message>
    <message>
        <source>Direction &amp;field</source>
        <translation>方向场(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Nullclines</source>
        <translation>零倾线(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Markers</source>
        <translation>标记(&amp;M)</translation>
    </message>
    <message>
        <source>Lyapuno&amp;v level sets</source>
        <translation>Lyapunov 函数等值线(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Invariant regions and curves</source>
        <translation>不变区域与曲线(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Legend</source>
        <translation>图例(&amp;L)</translation>
    </message>
    <message>
        <source>Limit &amp;cycles</source>
        <translation>极限环(&amp;C)</translation>
    </message>
    <message>
        <source>Se&amp;paratrices</source>
        <translation>分界线(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Basins</source>
        <translation>吸引域(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Where V rises</source>
        <translation>V 增大之处(&amp;W)</translation>
    </message>
    <message>
        <source>Change layers</source>
        <translation>更改图层</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>预设</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>预设</translation>
    </message>
    <message>
        <source>No presets</source>
        <translation>没有预设</translation>
    </message>
    <message>
        <source>&amp;Orbits…</source>
        <translation>轨线(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Events…</source>
        <translation>事件(&amp;E)…</translation>
    </message>
    <message>
        <source>E&amp;quilibria and tangencies…</source>
        <translation>平衡点与切点(&amp;Q)…</translation>
    </message>
    <message>
        <source>&amp;Cycles…</source>
        <translation>极限环(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Separatrices…</source>
        <translation>分界线(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Basins…</source>
        <translation>吸引域(&amp;B)…</translation>
    </message>
    <message>
        <source>Show equilibria</source>
        <translation>显示平衡点</translation>
    </message>
    <message>
        <source>Restore the claims</source>
        <translation>恢复文件的结论</translation>
    </message>
    <message>
        <source>Home view</source>
        <translation>初始视野</translation>
    </message>
</context>
<context>
    <name>switchplane::EditorPanel</name>
    <message>
        <source>Line %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>The picture follows as you type.</source>
        <translation>图形随输入即时更新。</translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation>改写为 %1</translation>
    </message>
    <message>
        <source>Make %1 a &amp;parameter</source>
        <translation>把 %1 设为参数(&amp;P)</translation>
    </message>
    <message>
        <source>Mend &amp;all</source>
        <translation>全部修正(&amp;A)</translation>
    </message>
    <message>
        <source>Write:</source>
        <translation>改写：</translation>
    </message>
    <message>
        <source>New parameters, each 1:</source>
        <translation>新参数（值均为 1）：</translation>
    </message>
    <message>
        <source>Left for you to decide:</source>
        <translation>留待你决定：</translation>
    </message>
</context>
<context>
    <name>switchplane::EquationView</name>
    <message>
        <source>Typeset equations</source>
        <translation>排版后的方程</translation>
    </message>
    <message>
        <source>Scroll the equations</source>
        <translation>滚动方程</translation>
    </message>
    <message>
        <source>The rest is in the text of the model.</source>
        <translation>其余部分见模型文本。</translation>
    </message>
    <message>
        <source>… and %1 more</source>
        <translation>……另有 %1 条</translation>
    </message>
</context>
<context>
    <name>switchplane::ExportDialog</name>
    <message>
        <source>One column</source>
        <translation>单栏</translation>
    </message>
    <message>
        <source>Two columns</source>
        <translation>双栏</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>幻灯片</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>毫米</translation>
    </message>
    <message>
        <source>pt</source>
        <translation>磅</translation>
    </message>
    <message>
        <source>DPI</source>
        <translation>DPI</translation>
    </message>
    <message>
        <source>Export figure</source>
        <translation>导出图形</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>自定义</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>保存(&amp;S)…</translation>
    </message>
    <message>
        <source>Cop&amp;y</source>
        <translation>复制(&amp;Y)</translation>
    </message>
    <message>
        <source>Si&amp;ze</source>
        <translation>尺寸(&amp;Z)</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>宽度(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Height</source>
        <translation>高度(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>字号(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>格式(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Resolution</source>
        <translation>分辨率(&amp;R)</translation>
    </message>
    <message>
        <source>Colu&amp;mns</source>
        <translation>列数(&amp;M)</translation>
    </message>
    <message>
        <source>Not possible: %1.</source>
        <translation>无法导出：%1。</translation>
    </message>
    <message>
        <source>%1 × %2 pixels.</source>
        <translation>%1 × %2 像素。</translation>
    </message>
    <message>
        <source>Vector curves, with text that stays text.</source>
        <translation>曲线为矢量，文字仍是文字。</translation>
    </message>
    <message>
        <source>Change figure size</source>
        <translation>更改图形尺寸</translation>
    </message>
    <message>
        <source>Shown as in this preview, with the text set in the paper&apos;s own fonts.</source>
        <translation>与此预览一致，文字使用论文自己的字体排版。</translation>
    </message>
    <message>
        <source>Vector curves, with letters as outlines that need no font.</source>
        <translation>矢量曲线；文字转为轮廓，不依赖字体。</translation>
    </message>
    <message>
        <source>Include the w&amp;orkspace</source>
        <translation>包含工作区(&amp;O)</translation>
    </message>
    <message>
        <source>The figure then opens as the live picture, and whoever has it can read the whole model</source>
        <translation>这样图形可以重新打开并继续操作，但得到图形的人也能读到整个模型</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Horizontal &amp;label</source>
        <translation>横轴标签(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Vertical label</source>
        <translation>纵轴标签(&amp;V)</translation>
    </message>
    <message>
        <source>A&amp;dd as a panel</source>
        <translation>添加为子图(&amp;D)</translation>
    </message>
</context>
<context>
    <name>switchplane::Exporter</name>
    <message>
        <source>another export is still under way</source>
        <translation>另一项导出尚未结束</translation>
    </message>
    <message>
        <source>The export was cancelled.</source>
        <translation>导出已取消。</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>Copied the figure.</source>
        <translation>图形已复制。</translation>
    </message>
    <message>
        <source>Saved %1 frames.</source>
        <translation>已保存 %1 帧。</translation>
    </message>
</context>
<context>
    <name>switchplane::FigurePreview</name>
    <message>
        <source>Computing…</source>
        <translation>正在计算…</translation>
    </message>
</context>
<context>
    <name>switchplane::FileCommands</name>
    <message>
        <source>The file was not opened</source>
        <translation>文件未能打开</translation>
    </message>
    <message>
        <source>No copy can be kept for recovery: %1</source>
        <translation>无法保存用于恢复的副本：%1</translation>
    </message>
    <message>
        <source>%1 has changed on disk. Load it in place of your edits? You can undo that.</source>
        <translation>磁盘上的 %1 已改变。是否载入并替换你的修改？此操作可以撤销。</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>重新载入</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>暂无</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Nothing was saved</source>
        <translation>未能保存</translation>
    </message>
    <message>
        <source>Saved the equations in %1. Save a workspace to keep sliders and orbits too.</source>
        <translation>方程已保存到 %1。若要连同滑块和轨线一起保存，请存为工作区。</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>Workspace</source>
        <translation>工作区</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>是否保存对 %1 的修改？</translation>
    </message>
    <message>
        <source>Save the equations, sliders and orbits as a workspace?</source>
        <translation>是否把方程、滑块和轨线存为工作区？</translation>
    </message>
    <message>
        <source>The work was not recovered</source>
        <translation>未能恢复</translation>
    </message>
    <message>
        <source>Switchplane did not close properly. Recover the unsaved work of %1?</source>
        <translation>Switchplane 上次没有正常退出。是否恢复 %1 中未保存的内容？</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>恢复(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>放弃(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>以后再说(&amp;L)</translation>
    </message>
    <message>
        <source>%1 is no longer on disk. Save to keep it.</source>
        <translation>%1 已不在磁盘上。保存即可保留。</translation>
    </message>
    <message>
        <source>Models and workspaces (%1 *.plane *.svg *.png);;All files (*)</source>
        <translation>模型与工作区 (%1 *.plane *.svg *.png);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Switchplane reads %1 files, but does not write them. Use .eqs.</source>
        <translation>Switchplane 能读取 %1 文件，但不能写入。请使用 .eqs。</translation>
    </message>
    <message>
        <source>Translated from %1. File ▸ Save keeps it as a .eqs model.</source>
        <translation>已从 %1 转换。用“文件 ▸ 保存”可存为 .eqs 模型。</translation>
    </message>
</context>
<context>
    <name>switchplane::Filing</name>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>重新载入</translation>
    </message>
    <message>
        <source>New model</source>
        <translation>新模型</translation>
    </message>
    <message>
        <source>Choose model</source>
        <translation>选择模型</translation>
    </message>
</context>
<context>
    <name>switchplane::FindingsPanel</name>
    <message>
        <source>Equilibria and tangencies</source>
        <translation>平衡点与切点</translation>
    </message>
    <message>
        <source>Regime</source>
        <translation>动力学情形</translation>
    </message>
    <message>
        <source>These values lie in none of the model&apos;s regimes, or on a border between them.</source>
        <translation>这组参数不属于模型列出的任何情形，或恰在两种情形的分界上。</translation>
    </message>
    <message>
        <source>None is claimed while an assumption is broken.</source>
        <translation>假设不成立，因此不给出结论。</translation>
    </message>
    <message>
        <source>Limit cycles</source>
        <translation>极限环</translation>
    </message>
    <message>
        <source>multiplier %1</source>
        <translation>乘子 %1</translation>
    </message>
    <message>
        <source>period %1</source>
        <translation>周期 %1</translation>
    </message>
    <message>
        <source>The equations have been edited, so what the file claims of them is withdrawn.</source>
        <translation>方程已被修改，因此撤回文件中关于它的结论。</translation>
    </message>
    <message>
        <source>Restore the claims</source>
        <translation>恢复文件的结论</translation>
    </message>
    <message>
        <source>The file&apos;s claim is withdrawn.</source>
        <translation>文件中的结论已撤回。</translation>
    </message>
    <message>
        <source>The computation below neither confirms nor refutes this.</source>
        <translation>下面的计算既未证实、也未否定这一结论。</translation>
    </message>
    <message>
        <source>The file says:</source>
        <translation>文件称：</translation>
    </message>
    <message>
        <source>What the file says of %1 is withdrawn.</source>
        <translation>文件中关于 %1 的说明已撤回。</translation>
    </message>
    <message>
        <source>While part of the model is frozen, what the file claims is withdrawn.</source>
        <translation>模型的一部分处于冻结状态时，文件中的结论不再适用。</translation>
    </message>
    <message>
        <source>Change study</source>
        <translation>更改分析</translation>
    </message>
    <message>
        <source>Deriving…</source>
        <translation>正在推导…</translation>
    </message>
    <message>
        <source>A long condition holds.</source>
        <translation>一个较长的条件成立。</translation>
    </message>
    <message>
        <source>None of the derived conditions holds at these values.</source>
        <translation>在当前取值下，推导出的条件都不成立。</translation>
    </message>
    <message>
        <source>Derived from the equations.</source>
        <translation>由方程推导得出。</translation>
    </message>
    <message>
        <source>Show the formulas</source>
        <translation>显示公式</translation>
    </message>
</context>
<context>
    <name>switchplane::FormulaPanel</name>
    <message>
        <source>Goes to a section</source>
        <translation>跳到某一节</translation>
    </message>
    <message>
        <source>The infected variables, on which the reproduction number rests</source>
        <translation>计算再生数所用的感染变量</translation>
    </message>
    <message>
        <source>Which gains of the infected variables count as new infections</source>
        <translation>感染变量的哪些增加项算作新增感染</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目录</translation>
    </message>
    <message>
        <source>Infected variables</source>
        <translation>感染变量</translation>
    </message>
    <message>
        <source>New infections</source>
        <translation>新增感染</translation>
    </message>
    <message>
        <source>Back to the guess</source>
        <translation>恢复自动判断</translation>
    </message>
    <message>
        <source>Change study</source>
        <translation>更改分析</translation>
    </message>
    <message>
        <source>A click copies a formula as LaTeX.</source>
        <translation>单击公式可复制为 LaTeX。</translation>
    </message>
    <message>
        <source>Deriving…</source>
        <translation>正在推导…</translation>
    </message>
    <message>
        <source>Infected: %1</source>
        <translation>感染变量：%1</translation>
    </message>
</context>
<context>
    <name>switchplane::FreezeButton</name>
    <message>
        <source>Freeze</source>
        <translation>冻结</translation>
    </message>
    <message>
        <source>Hold time or a variable still as a slider, to see the nullclines and equilibria of the rest</source>
        <translation>把时间或某个变量固定为滑块，以查看其余变量的零倾线和平衡点</translation>
    </message>
    <message>
        <source>Thaw</source>
        <translation>解除冻结</translation>
    </message>
    <message>
        <source>Mend the mistake in the text first.</source>
        <translation>请先改正文本中的错误。</translation>
    </message>
</context>
<context>
    <name>switchplane::Gallery</name>
    <message>
        <source>Gallery</source>
        <translation>模型库</translation>
    </message>
</context>
<context>
    <name>switchplane::HelpDialog</name>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>帮助</translation>
    </message>
    <message>
        <source>&amp;Mouse and keys</source>
        <translation>鼠标与按键(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>术语表(&amp;G)</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>单击</translation>
    </message>
    <message>
        <source>start an orbit, or select one</source>
        <translation>画一条轨线，或选中一条</translation>
    </message>
    <message>
        <source>Shift-click</source>
        <translation>Shift + 单击</translation>
    </message>
    <message>
        <source>start one both ways</source>
        <translation>同时向前、向后画轨线</translation>
    </message>
    <message>
        <source>Drag a square or a label</source>
        <translation>拖动方块或标注</translation>
    </message>
    <message>
        <source>move it</source>
        <translation>移动它</translation>
    </message>
    <message>
        <source>Drag the switching line</source>
        <translation>拖动切换线</translation>
    </message>
    <message>
        <source>change its threshold</source>
        <translation>改变阈值</translation>
    </message>
    <message>
        <source>Drag elsewhere, or arrow keys</source>
        <translation>拖动空白处，或按方向键</translation>
    </message>
    <message>
        <source>pan, or rotate in 3D</source>
        <translation>平移；三维时为旋转</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>滚轮</translation>
    </message>
    <message>
        <source>zoom; beside an axis, that axis alone</source>
        <translation>缩放；在坐标轴旁只缩放该轴</translation>
    </message>
    <message>
        <source>Ctrl-drag</source>
        <translation>Ctrl + 拖动</translation>
    </message>
    <message>
        <source>zoom to a box</source>
        <translation>放大到所选方框</translation>
    </message>
    <message>
        <source>Arrow keys on a slider</source>
        <translation>在滑块上按方向键</translation>
    </message>
    <message>
        <source>change its parameter</source>
        <translation>改变该参数</translation>
    </message>
    <message>
        <source>&lt;b&gt;Real equilibrium&lt;/b&gt;: a zero of one field, inside that field&apos;s region. A full marker is stable.</source>
        <translation>&lt;b&gt;实平衡点&lt;/b&gt;：某个向量场的零点，位于该向量场的区域之内。实心标记表示稳定。</translation>
    </message>
    <message>
        <source>A hollow marker is unstable.</source>
        <translation>空心标记表示不稳定。</translation>
    </message>
    <message>
        <source>A half-filled marker is neutral, or its stability is undecided.</source>
        <translation>半实心标记表示中性，或稳定性未判定。</translation>
    </message>
    <message>
        <source>&lt;b&gt;Virtual equilibrium&lt;/b&gt;: a zero of one field, outside that field&apos;s region.</source>
        <translation>&lt;b&gt;虚平衡点&lt;/b&gt;：某个向量场的零点，位于该向量场的区域之外。</translation>
    </message>
    <message>
        <source>&lt;b&gt;Pseudo-equilibrium&lt;/b&gt;: a rest point of the sliding motion.</source>
        <translation>&lt;b&gt;伪平衡点&lt;/b&gt;：滑模运动的静止点。</translation>
    </message>
    <message>
        <source>&lt;b&gt;Pseudo-focus&lt;/b&gt;: both fields are tangent, and orbits wind around it by crossing.</source>
        <translation>&lt;b&gt;伪焦点&lt;/b&gt;：两侧向量场都与切换线相切，轨线反复穿越切换线并绕它旋转。</translation>
    </message>
    <message>
        <source>&lt;b&gt;Visible tangency&lt;/b&gt;: the orbit touches the line and curves back into its own region.</source>
        <translation>&lt;b&gt;可见切点&lt;/b&gt;：轨线与切换线相切后，弯回自己的区域。</translation>
    </message>
    <message>
        <source>&lt;b&gt;Invisible tangency&lt;/b&gt;: the orbit that would touch the line lies on the other side.</source>
        <translation>&lt;b&gt;不可见切点&lt;/b&gt;：与切换线相切的轨线位于另一侧。</translation>
    </message>
    <message>
        <source>&lt;b&gt;Switching line&lt;/b&gt;, where orbits cross it.</source>
        <translation>&lt;b&gt;切换线&lt;/b&gt;上轨线穿越的部分。</translation>
    </message>
    <message>
        <source>&lt;b&gt;Sliding segment&lt;/b&gt;: both fields point towards the line.</source>
        <translation>&lt;b&gt;滑模域&lt;/b&gt;：两侧向量场都指向切换线。</translation>
    </message>
    <message>
        <source>&lt;b&gt;Repelling segment&lt;/b&gt;: both fields point away, and the future is not unique.</source>
        <translation>&lt;b&gt;逃逸域&lt;/b&gt;：两侧向量场都背离切换线，此后的解不唯一。</translation>
    </message>
    <message>
        <source>An orbit while it slides.</source>
        <translation>作滑模运动的轨线。</translation>
    </message>
    <message>
        <source>A continuum of rest points.</source>
        <translation>连成一片的静止点。</translation>
    </message>
    <message>
        <source>Click or drag in a study</source>
        <translation>在分析图中单击或拖动</translation>
    </message>
    <message>
        <source>set its parameters</source>
        <translation>设定其参数</translation>
    </message>
    <message>
        <source>Shift-drag in a study</source>
        <translation>在分析图中 Shift + 拖动</translation>
    </message>
    <message>
        <source>pan; once zoomed, any drag off the lines</source>
        <translation>平移；缩放后在参数线外拖动即可</translation>
    </message>
    <message>
        <source>Wheel, Ctrl-drag, arrows, Home</source>
        <translation>滚轮、Ctrl + 拖动、方向键、Home</translation>
    </message>
    <message>
        <source>work in a study too</source>
        <translation>在分析图中同样可用</translation>
    </message>
    <message>
        <source>may be typed for any number</source>
        <translation>可在任何数值处输入</translation>
    </message>
    <message>
        <source>An orbit stops early; a note below the picture says why.</source>
        <translation>轨线提前终止；图下方的提示说明原因。</translation>
    </message>
</context>
<context>
    <name>switchplane::LanguagePage</name>
    <message>
        <source>Model language</source>
        <translation>模型语言</translation>
    </message>
    <message>
        <source>Write one statement a line, in any order. # starts a comment.</source>
        <translation>每行写一条语句，顺序不限。# 之后是注释。</translation>
    </message>
    <message>
        <source>Harvesting above a threshold</source>
        <translation>超过阈值时收获</translation>
    </message>
    <message>
        <source>threshold</source>
        <translation>阈值</translation>
    </message>
    <message>
        <source>Equations and parameters</source>
        <translation>方程与参数</translation>
    </message>
    <message>
        <source>A variable and its rate. The first two are the axes.</source>
        <translation>变量及其变化率。前两个变量是坐标轴。</translation>
    </message>
    <message>
        <source>A parameter, with a slider: its value is a plain number. The range and the words may be left out.</source>
        <translation>参数，带有滑块：其值是一个单纯的数。范围和说明可以省略。</translation>
    </message>
    <message>
        <source>Several assignments may share a line.</source>
        <translation>一行可以写多个赋值。</translation>
    </message>
    <message>
        <source>A parameter without a value. It is 1 until you set it.</source>
        <translation>尚未给值的参数。设定之前取 1。</translation>
    </message>
    <message>
        <source>A definition. One of parameters alone is a live read-out.</source>
        <translation>定义。只含参数的定义会实时显示其值。</translation>
    </message>
    <message>
        <source>A function.</source>
        <translation>函数。</translation>
    </message>
    <message>
        <source>Holds a variable, or the time t, still as a slider.</source>
        <translation>把一个变量或时间 t 冻结为滑块。</translation>
    </message>
    <message>
        <source>Where the model has meaning. Orbits end at its edge.</source>
        <translation>模型的定义域。轨线在其边界终止。</translation>
    </message>
    <message>
        <source>Expressions</source>
        <translation>表达式</translation>
    </message>
    <message>
        <source>Arithmetic, numbers and time. -2^2 is -4.</source>
        <translation>运算、数与时间。-2^2 等于 -4。</translation>
    </message>
    <message>
        <source>Products. Without a space or a *, SI is one name.</source>
        <translation>乘积。没有空格或 * 时，SI 是一个名称。</translation>
    </message>
    <message>
        <source>Functions. log is the natural logarithm.</source>
        <translation>函数。log 是自然对数。</translation>
    </message>
    <message>
        <source>Conditions. They may chain, as in a &lt; x &lt; b.</source>
        <translation>条件。可以连写，如 a &lt; x &lt; b。</translation>
    </message>
    <message>
        <source>Names show as β, η₁, Sₚ and S*. They may be Greek or Chinese, and case matters.</source>
        <translation>这些名称显示为 β、η₁、Sₚ 和 S*。名称可用希腊字母或汉字，区分大小写。</translation>
    </message>
    <message>
        <source>Switches and delays</source>
        <translation>切换与时滞</translation>
    </message>
    <message>
        <source>Each comparison that depends on the state or on time is a switching surface, along which orbits may slide. abs, min and max never slide.</source>
        <translation>每个依赖于状态或时间的比较都给出一个切换面，轨线可沿它作滑模运动。abs、min 和 max 不产生滑模。</translation>
    </message>
    <message>
        <source>The value of S at an earlier time.</source>
        <translation>S 在较早时刻的值。</translation>
    </message>
    <message>
        <source>The past before the start. Without it, the past is constant.</source>
        <translation>起始时刻之前的历史函数。省略时取常数。</translation>
    </message>
    <message>
        <source>The picture (all optional)</source>
        <translation>图形（均可省略）</translation>
    </message>
    <message>
        <source>The title, and a description.</source>
        <translation>标题与说明。</translation>
    </message>
    <message>
        <source>Where an orbit starts, with every variable. start may repeat.</source>
        <translation>轨线的初值，须给出每个变量。start 可以写多条。</translation>
    </message>
    <message>
        <source>The first view.</source>
        <translation>初始视野。</translation>
    </message>
    <message>
        <source>The time span.</source>
        <translation>时间跨度。</translation>
    </message>
    <message>
        <source>What is plotted. Three ask for the 3D view.</source>
        <translation>要画的坐标。写三个则显示三维视图。</translation>
    </message>
    <message>
        <source>One more quantity to plot.</source>
        <translation>另一个可以画出的量。</translation>
    </message>
    <message>
        <source>A set of parameter values. view, start and time may be given for it.</source>
        <translation>预设，即一组参数值。可用 for 为它指定 view、start 和 time。</translation>
    </message>
    <message>
        <source>Names the point that is found there.</source>
        <translation>为在该处找到的平衡点或切点命名。</translation>
    </message>
    <message>
        <source>Names a region.</source>
        <translation>为区域命名。</translation>
    </message>
    <message>
        <source>A curve to draw.</source>
        <translation>要画出的曲线。</translation>
    </message>
    <message>
        <source>Replaces a text while the interface is in that language.</source>
        <translation>界面为该语言时，用译文替换原文。</translation>
    </message>
    <message>
        <source>What the model claims (all optional)</source>
        <translation>模型的结论（均可省略）</translation>
    </message>
    <message>
        <source>A caption and its source. The first regime that holds is shown.</source>
        <translation>结论及其出处。显示第一个条件成立的结论。</translation>
    </message>
    <message>
        <source>Warns while the condition is broken.</source>
        <translation>条件不成立时给出警告。</translation>
    </message>
    <message>
        <source>A region that no orbit leaves.</source>
        <translation>不变区域：轨线不会离开它。</translation>
    </message>
    <message>
        <source>Candidates for the Lyapunov check.</source>
        <translation>供 Lyapunov 检验使用的候选函数。</translation>
    </message>
    <message>
        <source>Limits a curve, an invariant region or a candidate: where on the state, when on the parameters.</source>
        <translation>限定曲线、不变区域或候选函数的适用范围：where 针对状态，when 针对参数。</translation>
    </message>
    <message>
        <source>What can be pasted or opened</source>
        <translation>可以粘贴或打开的内容</translation>
    </message>
    <message>
        <source>LaTeX, with cases, fractions and delays. You see the translation before it replaces anything.</source>
        <translation>LaTeX，可含分段、分式和时滞。替换之前会先显示转换结果。</translation>
    </message>
    <message>
        <source>A MATLAB right-hand side. Nothing is executed.</source>
        <translation>MATLAB 的右端函数。不会执行任何代码。</translation>
    </message>
    <message>
        <source>A Python right-hand side. Nothing is executed.</source>
        <translation>Python 的右端函数。不会执行任何代码。</translation>
    </message>
    <message>
        <source>Text from a PDF, a word processor or a Chinese keyboard.</source>
        <translation>来自 PDF、文字处理软件或中文输入法的文本。</translation>
    </message>
    <message>
        <source>File ▸ Open reads these too; .ode is XPPAUT&apos;s.</source>
        <translation>“文件 ▸ 打开”也能读取这些文件；.ode 是 XPPAUT 的格式。</translation>
    </message>
</context>
<context>
    <name>switchplane::LimitsButton</name>
    <message>
        <source>Highest %1</source>
        <translation>%1 的上限</translation>
    </message>
    <message>
        <source>Lowest %1</source>
        <translation>%1 的下限</translation>
    </message>
    <message>
        <source>A limit may be at most 1e150.</source>
        <translation>范围的绝对值不能超过 1e150。</translation>
    </message>
    <message>
        <source>Change limits</source>
        <translation>更改坐标范围</translation>
    </message>
    <message>
        <source>Limits…</source>
        <translation>范围…</translation>
    </message>
    <message>
        <source>Type the ends of the axes</source>
        <translation>输入坐标轴的上下限</translation>
    </message>
</context>
<context>
    <name>switchplane::MainWindow</name>
    <message>
        <source>Nothing was exported</source>
        <translation>未能导出</translation>
    </message>
    <message>
        <source>The picture is out of date</source>
        <translation>图形尚未更新</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>新建(&amp;N)</translation>
    </message>
    <message>
        <source>Model with a &amp;threshold</source>
        <translation>带阈值的模型(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Smooth model</source>
        <translation>光滑模型(&amp;S)</translation>
    </message>
    <message>
        <source>Model in three &amp;variables</source>
        <translation>三变量模型(&amp;V)</translation>
    </message>
    <message>
        <source>Model with a &amp;delay</source>
        <translation>时滞模型(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Empty</source>
        <translation>空白(&amp;E)</translation>
    </message>
    <message>
        <source>Ctrl+Shift+N</source>
        <translation>Ctrl+Shift+N</translation>
    </message>
    <message>
        <source>&amp;Gallery…</source>
        <translation>模型库(&amp;G)…</translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <translation>Ctrl+G</translation>
    </message>
    <message>
        <source>Gallery</source>
        <translation>模型库</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open recen&amp;t</source>
        <translation>最近打开(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;workspace as…</source>
        <translation>工作区另存为(&amp;W)…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>Save &amp;model as…</source>
        <translation>模型另存为(&amp;M)…</translation>
    </message>
    <message>
        <source>Export as CS&amp;V</source>
        <translation>导出为 CSV(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Z</source>
        <translation>Ctrl+Shift+Z</translation>
    </message>
    <message>
        <source>Ctrl+Y</source>
        <translation>Ctrl+Y</translation>
    </message>
    <message>
        <source>&amp;Equations</source>
        <translation>方程(&amp;E)</translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation>Ctrl+M</translation>
    </message>
    <message>
        <source>&amp;Add an orbit by coordinates</source>
        <translation>按坐标添加轨线(&amp;A)</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>&amp;Delete the selected orbit</source>
        <translation>删除选中的轨线(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Fill the view with orbits</source>
        <translation>用轨线铺满视野(&amp;F)</translation>
    </message>
    <message>
        <source>Ctrl+F</source>
        <translation>Ctrl+F</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>铺满</translation>
    </message>
    <message>
        <source>&amp;Clear all orbits</source>
        <translation>清除全部轨线(&amp;C)</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>Clear orbits</source>
        <translation>清除轨线</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清除</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>放大(&amp;I)</translation>
    </message>
    <message>
        <source>Ctrl++</source>
        <translation>Ctrl++</translation>
    </message>
    <message>
        <source>Ctrl+=</source>
        <translation>Ctrl+=</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>缩小(&amp;O)</translation>
    </message>
    <message>
        <source>Ctrl+-</source>
        <translation>Ctrl+-</translation>
    </message>
    <message>
        <source>&amp;Home view</source>
        <translation>初始视野(&amp;H)</translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>Home view</source>
        <translation>初始视野</translation>
    </message>
    <message>
        <source>&amp;Fit the view to the orbits</source>
        <translation>使视野适合轨线(&amp;F)</translation>
    </message>
    <message>
        <source>Ctrl+Shift+F</source>
        <translation>Ctrl+Shift+F</translation>
    </message>
    <message>
        <source>&amp;Axes and layout</source>
        <translation>坐标轴与布局(&amp;A)</translation>
    </message>
    <message>
        <source>Ctrl+B</source>
        <translation>Ctrl+B</translation>
    </message>
    <message>
        <source>&amp;Layers</source>
        <translation>图层(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Time series</source>
        <translation>时间序列(&amp;T)</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>深色主题(&amp;D)</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>&amp;Next preset</source>
        <translation>下一个预设(&amp;N)</translation>
    </message>
    <message>
        <source>Ctrl+]</source>
        <translation>Ctrl+]</translation>
    </message>
    <message>
        <source>&amp;Previous preset</source>
        <translation>上一个预设(&amp;P)</translation>
    </message>
    <message>
        <source>Ctrl+[</source>
        <translation>Ctrl+[</translation>
    </message>
    <message>
        <source>Go to a &amp;slider, then the next</source>
        <translation>转到滑块，再按转到下一个(&amp;S)</translation>
    </message>
    <message>
        <source>Ctrl+J</source>
        <translation>Ctrl+J</translation>
    </message>
    <message>
        <source>Pla&amp;y a sweep of that slider</source>
        <translation>播放该滑块的参数扫描(&amp;Y)</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>扫描</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Cheat sheet and glossary</source>
        <translation>速查表与术语表(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;About Switchplane</source>
        <translation>关于 Switchplane(&amp;A)</translation>
    </message>
    <message>
        <source>About Switchplane</source>
        <translation>关于 Switchplane</translation>
    </message>
    <message>
        <source>Switchplane %1

A phase-plane explorer for models with a threshold. It is free software under the GNU GPL, version 3, built on Qt, QCustomPlot, Eigen and Boost.</source>
        <translation>Switchplane %1

面向阈值模型的相平面分析工具。本程序是自由软件，采用 GNU GPL 第 3 版许可，基于 Qt、QCustomPlot、Eigen 和 Boost 构建。</translation>
    </message>
    <message>
        <source>Fill the view</source>
        <translation>铺满视野</translation>
    </message>
    <message>
        <source>&amp;Study</source>
        <translation>分析(&amp;S)</translation>
    </message>
    <message>
        <source>Change study</source>
        <translation>更改分析</translation>
    </message>
    <message>
        <source>Fi&amp;gure</source>
        <translation>图形(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Export figure…</source>
        <translation>导出图形(&amp;E)…</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>&amp;Copy figure</source>
        <translation>复制图形(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Labels and style…</source>
        <translation>标注与样式(&amp;L)…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+L</source>
        <translation>Ctrl+Shift+L</translation>
    </message>
    <message>
        <source>Panels set aside: %1. Figure ▸ Export panels joins them.</source>
        <translation>已留存 %1 幅子图。用“图形 ▸ 导出组图”把它们拼在一起。</translation>
    </message>
    <message>
        <source>&amp;Add this view as a panel</source>
        <translation>把当前视图加为子图(&amp;A)</translation>
    </message>
    <message>
        <source>Ctrl+P</source>
        <translation>Ctrl+P</translation>
    </message>
    <message>
        <source>Add panel</source>
        <translation>添加子图</translation>
    </message>
    <message>
        <source>&amp;Remove the last panel</source>
        <translation>移除最后一幅子图(&amp;R)</translation>
    </message>
    <message>
        <source>Remove panel</source>
        <translation>移除子图</translation>
    </message>
    <message>
        <source>Export &amp;panels…</source>
        <translation>导出组图(&amp;P)…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+E</source>
        <translation>Ctrl+Shift+E</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>工具</translation>
    </message>
    <message>
        <source>An export is still under way. Give it up?</source>
        <translation>导出尚未完成。要放弃吗？</translation>
    </message>
    <message>
        <source>Sa&amp;ve the sliders as a preset…</source>
        <translation>把滑块保存为预设(&amp;V)…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+P</source>
        <translation>Ctrl+Shift+P</translation>
    </message>
    <message>
        <source>Model &amp;language</source>
        <translation>模型语言(&amp;L)</translation>
    </message>
    <message>
        <source>Add &amp;text</source>
        <translation>添加文字(&amp;T)</translation>
    </message>
    <message>
        <source>Ctrl+Shift+T</source>
        <translation>Ctrl+Shift+T</translation>
    </message>
    <message>
        <source>Add an arro&amp;w</source>
        <translation>添加箭头(&amp;W)</translation>
    </message>
    <message>
        <source>Ctrl+Shift+A</source>
        <translation>Ctrl+Shift+A</translation>
    </message>
    <message>
        <source>Add an &amp;inset</source>
        <translation>添加放大图(&amp;I)</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>&amp;Delete all texts, arrows and the inset</source>
        <translation>删除所有文字、箭头和放大图(&amp;D)</translation>
    </message>
    <message>
        <source>Delete annotations</source>
        <translation>删除标注</translation>
    </message>
    <message>
        <source>Export time &amp;series…</source>
        <translation>导出时间序列(&amp;S)…</translation>
    </message>
    <message>
        <source>Ctrl+Alt+E</source>
        <translation>Ctrl+Alt+E</translation>
    </message>
    <message>
        <source>Add the ti&amp;me series as a panel</source>
        <translation>把时间序列添加为子图(&amp;M)</translation>
    </message>
    <message>
        <source>Add the st&amp;udy as a panel</source>
        <translation>把分析图添加为子图(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Report…</source>
        <translation>报告(&amp;R)…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+R</source>
        <translation>Ctrl+Shift+R</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>保存报告</translation>
    </message>
</context>
<context>
    <name>switchplane::MarkedSlider</name>
    <message>
        <source>Thick green: an equilibrium is stable. Thin orange: none is.</source>
        <translation>绿色粗线：有稳定的平衡点。橙色细线：没有。</translation>
    </message>
</context>
<context>
    <name>switchplane::ModelEditor</name>
    <message>
        <source>Equations</source>
        <translation>方程</translation>
    </message>
</context>
<context>
    <name>switchplane::ModelPanel</name>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Only the first %1 parameters have sliders. </source>
        <translation>只有前 %1 个参数有滑块。</translation>
    </message>
    <message>
        <source>The file&apos;s description is withdrawn.</source>
        <translation>文件中的模型说明已撤回。</translation>
    </message>
    <message>
        <source>From the file:</source>
        <translation>文件说明：</translation>
    </message>
    <message>
        <source>Notes on the translation</source>
        <translation>转换说明</translation>
    </message>
</context>
<context>
    <name>switchplane::Notices</name>
    <message>
        <source>The picture appears once the equations can be read.</source>
        <translation>方程无误后即显示图形。</translation>
    </message>
    <message>
        <source>The text has a mistake, so the picture does not follow it yet.</source>
        <translation>文本有误，图形暂未更新。</translation>
    </message>
    <message>
        <source>Click to start an orbit</source>
        <translation>单击即可画出轨线</translation>
    </message>
    <message>
        <source>Drag to rotate</source>
        <translation>拖动即可旋转</translation>
    </message>
    <message>
        <source>Click a panel to open it</source>
        <translation>单击子图即可打开</translation>
    </message>
    <message>
        <source>The picture and the findings are still those of the previous equations.</source>
        <translation>图形和分析结果仍是先前方程的。</translation>
    </message>
</context>
<context>
    <name>switchplane::OrbitPanel</name>
    <message>
        <source>Time span</source>
        <translation>时间跨度</translation>
    </message>
    <message>
        <source>Orbits</source>
        <translation>轨线</translation>
    </message>
    <message>
        <source>How long each orbit is followed</source>
        <translation>每条轨线的积分时长</translation>
    </message>
    <message>
        <source>The time span must be positive, and at most 1e100.</source>
        <translation>时间跨度必须为正，且不超过 1e100。</translation>
    </message>
    <message>
        <source>Add an orbit by its coordinates</source>
        <translation>按坐标添加轨线</translation>
    </message>
    <message>
        <source>Delete the selected orbit</source>
        <translation>删除选中的轨线</translation>
    </message>
    <message>
        <source>time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Change time span</source>
        <translation>更改时间跨度</translation>
    </message>
</context>
<context>
    <name>switchplane::OrbitTable</name>
    <message>
        <source>The orbit %1 (t = %2).</source>
        <translation>轨线%1（t = %2）。</translation>
    </message>
    <message>
        <source>Double-click to type an exact start</source>
        <translation>双击可输入精确初值</translation>
    </message>
    <message>
        <source>ends</source>
        <translation>结局</translation>
    </message>
    <message>
        <source>Move start</source>
        <translation>移动初值点</translation>
    </message>
    <message>
        <source>The start is unchanged: %1.</source>
        <translation>初值未改变：%1。</translation>
    </message>
    <message>
        <source>Its turns become too small to see, so it is captured by what it winds around.</source>
        <translation>它的绕行已小到看不见，因此被所绕的集合捕获。</translation>
    </message>
    <message>
        <source>escapes</source>
        <translation>逃逸</translation>
    </message>
    <message>
        <source>rest</source>
        <translation>静止</translation>
    </message>
    <message>
        <source>cycle</source>
        <translation>极限环</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>闭轨</translation>
    </message>
    <message>
        <source>keeps moving</source>
        <translation>持续运动</translation>
    </message>
    <message>
        <source>Followed to t = %1, it %2.</source>
        <translation>追踪至 t = %1，它%2。</translation>
    </message>
</context>
<context>
    <name>switchplane::ParameterRow</name>
    <message>
        <source>Reset %1</source>
        <translation>重置 %1</translation>
    </message>
    <message>
        <source>Upper end of the slider for %1</source>
        <translation>%1 的滑块上限</translation>
    </message>
    <message>
        <source>Lower end of the slider for %1</source>
        <translation>%1 的滑块下限</translation>
    </message>
    <message>
        <source>The lower end must be below the upper end.</source>
        <translation>下限必须小于上限。</translation>
    </message>
    <message>
        <source>Change range</source>
        <translation>更改范围</translation>
    </message>
    <message>
        <source>Reset to %1</source>
        <translation>重置为 %1</translation>
    </message>
</context>
<context>
    <name>switchplane::PassageList</name>
    <message>
        <source>Enter copies it as LaTeX.</source>
        <translation>按 Enter 可复制为 LaTeX。</translation>
    </message>
    <message>
        <source>Row %1: %2.</source>
        <translation>第 %1 行：%2。</translation>
    </message>
    <message>
        <source>Now: %1.</source>
        <translation>当前值：%1。</translation>
    </message>
    <message>
        <source>This holds now.</source>
        <translation>当前成立。</translation>
    </message>
    <message>
        <source>This does not hold now.</source>
        <translation>当前不成立。</translation>
    </message>
    <message>
        <source>Exact, for all values with the present signs.</source>
        <translation>对与当前取值同号的所有参数值精确成立。</translation>
    </message>
    <message>
        <source>Bounded by interval arithmetic, at the present values.</source>
        <translation>由区间算术在当前取值下得到。</translation>
    </message>
    <message>
        <source>Only numerical.</source>
        <translation>仅为数值结果。</translation>
    </message>
    <message>
        <source>Click to copy it as LaTeX.</source>
        <translation>单击可复制为 LaTeX。</translation>
    </message>
</context>
<context>
    <name>switchplane::PasteCommands</name>
    <message>
        <source>Paste a &amp;model…</source>
        <translation>粘贴模型(&amp;M)…</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>打开 %1</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Nothing was pasted</source>
        <translation>未粘贴任何内容</translation>
    </message>
    <message>
        <source>The text is larger than the limit of 1 MiB. Copy only the model.</source>
        <translation>文本超过了 1 MiB 的上限。请只复制模型部分。</translation>
    </message>
    <message>
        <source>Pasted model</source>
        <translation>粘贴的模型</translation>
    </message>
    <message>
        <source>Paste a model</source>
        <translation>粘贴模型</translation>
    </message>
</context>
<context>
    <name>switchplane::PasteDialog</name>
    <message>
        <source>Line %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>&amp;Use the translation</source>
        <translation>使用转换结果(&amp;U)</translation>
    </message>
    <message>
        <source>Paste as &amp;plain text</source>
        <translation>按纯文本粘贴(&amp;P)</translation>
    </message>
    <message>
        <source>Paste a model</source>
        <translation>粘贴模型</translation>
    </message>
    <message>
        <source>Translating…</source>
        <translation>正在转换…</translation>
    </message>
    <message>
        <source>Paste a model in LaTeX, MATLAB, Python or XPPAUT here.</source>
        <translation>在此粘贴 LaTeX、MATLAB、Python 或 XPPAUT 写的模型。</translation>
    </message>
    <message>
        <source>&amp;Source</source>
        <translation>原文(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Translation</source>
        <translation>转换结果(&amp;T)</translation>
    </message>
    <message>
        <source>Equations</source>
        <translation>方程</translation>
    </message>
    <message>
        <source>&amp;Read as:</source>
        <translation>读作(&amp;R)：</translation>
    </message>
    <message>
        <source>This cannot be read yet. You can mend the source here.</source>
        <translation>暂时无法读取。可以在此直接修改原文。</translation>
    </message>
    <message>
        <source>No value is given for %1.</source>
        <translation>未给出 %1 的值。</translation>
    </message>
    <message>
        <source>Each is 1 until you set it, in the source or with its slider.</source>
        <translation>在原文中或用滑块设定之前，均取 1。</translation>
    </message>
    <message>
        <source>Compare the equations with your source. Nothing is replaced until you use the translation.</source>
        <translation>请将方程与原文核对。使用转换结果之前，不会替换任何内容。</translation>
    </message>
</context>
<context>
    <name>switchplane::PhaseView</name>
    <message>
        <source>Phase plane</source>
        <translation>相平面</translation>
    </message>
    <message>
        <source>Click to open this plane</source>
        <translation>单击打开此平面</translation>
    </message>
    <message>
        <source>Drag to move this start</source>
        <translation>拖动可移动此初值点</translation>
    </message>
    <message>
        <source>Drag to change %1</source>
        <translation>拖动可改变 %1</translation>
    </message>
    <message>
        <source>An orbit with a delay cannot run backward: its present does not determine its past.</source>
        <translation>时滞系统的轨线不能向后积分：现在的状态不能确定过去。</translation>
    </message>
    <message>
        <source>That point lies outside the model&apos;s domain.</source>
        <translation>该点在模型的定义域之外。</translation>
    </message>
    <message>
        <source>A click gives only two coordinates. Start orbits in the plane, or type them in the list.</source>
        <translation>单击只能给出两个坐标。请在平面视图中画轨线，或在列表中输入初值。</translation>
    </message>
    <message>
        <source>Change axes</source>
        <translation>更改坐标轴</translation>
    </message>
    <message>
        <source>Start an orbit here</source>
        <translation>从这里画轨线</translation>
    </message>
    <message>
        <source>Start one backward</source>
        <translation>从这里向后画</translation>
    </message>
    <message>
        <source>Start one both ways</source>
        <translation>从这里双向画</translation>
    </message>
    <message>
        <source>Delete this orbit</source>
        <translation>删除此轨线</translation>
    </message>
    <message>
        <source>Its colour and line…</source>
        <translation>颜色与线型…</translation>
    </message>
    <message>
        <source>An axis shows a quantity, so a click gives no start. Type one in the list of orbits.</source>
        <translation>坐标轴显示的是导出量，单击无法确定初值。请在轨线列表中输入。</translation>
    </message>
</context>
<context>
    <name>switchplane::PointList</name>
    <message>
        <source>%1 more are not listed.</source>
        <translation>另有 %1 个未列出。</translation>
    </message>
    <message>
        <source>held by %1 = %2</source>
        <translation>由 %1 = %2 维持</translation>
    </message>
    <message>
        <source>%1 to %2 and beyond</source>
        <translation>%1 至 %2（并继续延伸）</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>There is no equilibrium.</source>
        <translation>没有平衡点。</translation>
    </message>
    <message>
        <source>There is no other equilibrium.</source>
        <translation>没有其他平衡点。</translation>
    </message>
    <message>
        <source>There is no other equilibrium with %1. Beyond that, some may be missing.</source>
        <translation>在 %1 内没有其他平衡点；此范围之外可能有遗漏。</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>全部显示</translation>
    </message>
    <message>
        <source>Outside the view</source>
        <translation>视图之外</translation>
    </message>
    <message>
        <source>There is no equilibrium in the view.</source>
        <translation>视野内没有平衡点。</translation>
    </message>
    <message>
        <source>Freeze time, above the picture, to see those of one instant.</source>
        <translation>在图上方冻结时间，即可查看某一时刻的平衡点。</translation>
    </message>
    <message>
        <source>Sliding regions and fold lines</source>
        <translation>滑模域与折线</translation>
    </message>
</context>
<context>
    <name>switchplane::PresetSaver</name>
    <message>
        <source>No preset was saved</source>
        <translation>未能保存预设</translation>
    </message>
    <message>
        <source>A preset is written into the equations, and they have a mistake. Correct it first.

Line %1: %2</source>
        <translation>预设要写入方程文本，而文本中有错误。请先改正。

第 %1 行：%2</translation>
    </message>
    <message>
        <source>The equations are still being read. Try again in a moment.</source>
        <translation>方程仍在读取中，请稍后再试。</translation>
    </message>
    <message>
        <source>Preset %1</source>
        <translation>预设 %1</translation>
    </message>
    <message>
        <source>Save as a preset</source>
        <translation>保存为预设</translation>
    </message>
    <message>
        <source>A &amp;name for the sliders&apos; present values:</source>
        <translation>为滑块的当前值命名(&amp;N)：</translation>
    </message>
    <message>
        <source>A preset needs a name.</source>
        <translation>预设需要一个名称。</translation>
    </message>
    <message>
        <source>There is already a preset “%1”. Replace its values?</source>
        <translation>已有预设“%1”。要替换它的值吗？</translation>
    </message>
    <message>
        <source>Save preset</source>
        <translation>保存预设</translation>
    </message>
    <message>
        <source>The preset is in the model&apos;s text. On the command line it is --preset %1</source>
        <translation>预设已写入模型文本。在命令行中用 --preset %1</translation>
    </message>
</context>
<context>
    <name>switchplane::Recovery</name>
    <message>
        <source>Recover work</source>
        <translation>恢复工作</translation>
    </message>
</context>
<context>
    <name>switchplane::SeriesRows</name>
    <message>
        <source>Lo&amp;garithmic values</source>
        <translation>数值取对数坐标(&amp;G)</translation>
    </message>
    <message>
        <source>All, or such as x, y; V</source>
        <translation>全部，或如 x, y; V</translation>
    </message>
    <message>
        <source>Variables, outputs, V, control or expressions. Commas share a plot, and a semicolon begins the next.</source>
        <translation>变量、输出、V、control 或表达式。逗号分隔的画在同一子图中，分号开始下一个子图。</translation>
    </message>
    <message>
        <source>S&amp;eries</source>
        <translation>序列(&amp;E)</translation>
    </message>
    <message>
        <source>Or&amp;bit</source>
        <translation>轨线(&amp;B)</translation>
    </message>
</context>
<context>
    <name>switchplane::SettingsForm</name>
    <message>
        <source>Change style</source>
        <translation>更改样式</translation>
    </message>
    <message>
        <source>Words, or $\beta=0.05$</source>
        <translation>文字，或 $\beta=0.05$</translation>
    </message>
</context>
<context>
    <name>switchplane::StatusLine</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
</context>
<context>
    <name>switchplane::StudyPanel</name>
    <message>
        <source>Study</source>
        <translation>分析</translation>
    </message>
    <message>
        <source>Parameter to vary, over its slider&apos;s range</source>
        <translation>要变化的参数，范围同其滑块</translation>
    </message>
    <message>
        <source>Second parameter to vary</source>
        <translation>要变化的第二个参数</translation>
    </message>
    <message>
        <source>Variable to show</source>
        <translation>要显示的变量</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>CSV…</source>
        <translation>CSV…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Close study</source>
        <translation>关闭分析</translation>
    </message>
    <message>
        <source>Change study</source>
        <translation>更改分析</translation>
    </message>
    <message>
        <source>Home view</source>
        <translation>初始视野</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>报告…</translation>
    </message>
    <message>
        <source>What the colours tell</source>
        <translation>颜色的含义</translation>
    </message>
    <message>
        <source>Attractors</source>
        <translation>吸引子</translation>
    </message>
    <message>
        <source>Real and virtual equilibria</source>
        <translation>实平衡点与虚平衡点</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>周期</translation>
    </message>
</context>
<context>
    <name>switchplane::StudyView</name>
    <message>
        <source>Computing…</source>
        <translation>正在计算…</translation>
    </message>
    <message>
        <source>Plot of the study</source>
        <translation>分析结果图</translation>
    </message>
    <message>
        <source>Change parameters</source>
        <translation>更改参数</translation>
    </message>
    <message>
        <source>Home view</source>
        <translation>初始视野</translation>
    </message>
    <message>
        <source>Make this the sliders&apos; range</source>
        <translation>把此范围设为滑块范围</translation>
    </message>
    <message>
        <source>Change range</source>
        <translation>更改范围</translation>
    </message>
    <message>
        <source>Click to show it in the portrait.</source>
        <translation>单击可在相图中显示。</translation>
    </message>
</context>
<context>
    <name>switchplane::StyleDialog</name>
    <message>
        <source>Labels and style</source>
        <translation>标注与样式</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>标题(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Horizontal label</source>
        <translation>横轴名称(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Vertical label</source>
        <translation>纵轴名称(&amp;V)</translation>
    </message>
    <message>
        <source>L&amp;ogarithmic horizontal axis</source>
        <translation>横轴取对数刻度(&amp;O)</translation>
    </message>
    <message>
        <source>Lo&amp;garithmic vertical axis</source>
        <translation>纵轴取对数刻度(&amp;G)</translation>
    </message>
    <message>
        <source>Gre&amp;yscale</source>
        <translation>灰度(&amp;Y)</translation>
    </message>
    <message>
        <source>Selected orbit&apos;s &amp;colour</source>
        <translation>选中轨线的颜色(&amp;C)</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>蓝</translation>
    </message>
    <message>
        <source>Vermilion</source>
        <translation>朱红</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>绿</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>紫</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>橙</translation>
    </message>
    <message>
        <source>Sky blue</source>
        <translation>天蓝</translation>
    </message>
    <message>
        <source>Its &amp;line</source>
        <translation>线型(&amp;L)</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>实线</translation>
    </message>
    <message>
        <source>Dashed</source>
        <translation>虚线</translation>
    </message>
    <message>
        <source>Dotted</source>
        <translation>点线</translation>
    </message>
    <message>
        <source>&amp;Put dragged labels back</source>
        <translation>复原拖动过的标注(&amp;P)</translation>
    </message>
    <message>
        <source>Move label</source>
        <translation>移动标注</translation>
    </message>
    <message>
        <source>Change style</source>
        <translation>更改样式</translation>
    </message>
    <message>
        <source>Double-click an entry to reword it; untick it to leave it out</source>
        <translation>双击条目可改写；取消勾选则不显示</translation>
    </message>
    <message>
        <source>Text and axes</source>
        <translation>文字与坐标轴</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>线条</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>图例</translation>
    </message>
    <message>
        <source>&amp;Entries</source>
        <translation>条目(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Values on the level sets</source>
        <translation>在等值线上标出数值(&amp;V)</translation>
    </message>
    <message>
        <source>Automatic, or such as 1, 5, 20</source>
        <translation>自动，或如 1, 5, 20</translation>
    </message>
    <message>
        <source>Lev&amp;els of V</source>
        <translation>V 的等值线取值(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Width of all lines</source>
        <translation>所有线条的宽度(&amp;W)</translation>
    </message>
    <message>
        <source>Width of &amp;orbits</source>
        <translation>轨线的宽度(&amp;O)</translation>
    </message>
    <message>
        <source>Pl&amp;ace</source>
        <translation>位置(&amp;A)</translation>
    </message>
    <message>
        <source>Above</source>
        <translation>上方</translation>
    </message>
    <message>
        <source>Below</source>
        <translation>下方</translation>
    </message>
    <message>
        <source>At the right</source>
        <translation>右侧</translation>
    </message>
    <message>
        <source>Inside, top left</source>
        <translation>图内左上</translation>
    </message>
    <message>
        <source>Inside, top right</source>
        <translation>图内右上</translation>
    </message>
    <message>
        <source>Inside, bottom left</source>
        <translation>图内左下</translation>
    </message>
    <message>
        <source>Inside, bottom right</source>
        <translation>图内右下</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>&amp;Columns</source>
        <translation>列数(&amp;C)</translation>
    </message>
    <message>
        <source>Sans serif, with formulas in Times</source>
        <translation>无衬线体，公式用 Times</translation>
    </message>
    <message>
        <source>Serif, like Times</source>
        <translation>衬线体，类似 Times</translation>
    </message>
    <message>
        <source>Sans serif, like Arial</source>
        <translation>无衬线体，类似 Arial</translation>
    </message>
    <message>
        <source>&amp;Font</source>
        <translation>字体(&amp;F)</translation>
    </message>
    <message>
        <source>Thi&amp;rd label, in 3D</source>
        <translation>三维图的第三轴标签(&amp;R)</translation>
    </message>
</context>
<context>
    <name>switchplane::SweepRows</name>
    <message>
        <source>DPI</source>
        <translation>DPI</translation>
    </message>
    <message>
        <source>None: one figure</source>
        <translation>不扫描：只导出一幅</translation>
    </message>
    <message>
        <source>Writes numbered frames, or one GIF, over the range of this parameter&apos;s slider</source>
        <translation>在该参数滑块的范围内写出带编号的各帧，或一个 GIF</translation>
    </message>
    <message>
        <source>Swee&amp;p</source>
        <translation>参数扫描(&amp;P)</translation>
    </message>
    <message>
        <source>Fr&amp;ames</source>
        <translation>帧数(&amp;A)</translation>
    </message>
    <message>
        <source>Frames a seco&amp;nd</source>
        <translation>每秒帧数(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;GIF resolution</source>
        <translation>GIF 分辨率(&amp;G)</translation>
    </message>
</context>
<context>
    <name>switchplane::TextReader</name>
    <message>
        <source>Edit equations</source>
        <translation>编辑方程</translation>
    </message>
</context>
<context>
    <name>switchplane::TimeSeries</name>
    <message>
        <source>Time series of the selected orbit</source>
        <translation>选中轨线的时间序列</translation>
    </message>
    <message>
        <source>Select an orbit to see it against time.</source>
        <translation>选中一条轨线，即可查看其时间序列。</translation>
    </message>
    <message>
        <source>against </source>
        <translation>横轴 </translation>
    </message>
    <message>
        <source> (gap: no single value)</source>
        <translation>（空缺处取值不唯一）</translation>
    </message>
    <message>
        <source> (gap)</source>
        <translation>（空缺）</translation>
    </message>
    <message>
        <source>%1 of %2 variables:</source>
        <translation>%2 个变量中的 %1 个：</translation>
    </message>
</context>
</TS>
