#include "core/import/script/python_parser.h"

#include "core/expr/words.h"

namespace switchplane::script {
namespace {

class PythonParser : PythonExpressions {
public:
    explicit PythonParser(std::vector<Token> tokens) : PythonExpressions(std::move(tokens)) {}

    Block file() {
        Block result;
        while (!sees(Token::Kind::End))
            statement(result);
        return result;
    }

private:
    using Kind = Statement::Kind;

    Block block() {
        Nesting nesting(*this);
        nesting.deepen();
        Block result;
        expect(":");
        if (!accept(Token::Kind::Newline)) {
            line(result);
            return result;
        }
        if (!accept(Token::Kind::Indent))
            fail(worded("an indented line"));
        while (!accept(Token::Kind::Dedent))
            statement(result);
        return result;
    }

    void appendBlock(Block& into) { std::ranges::move(block(), std::back_inserter(into)); }

    void statement(Block& into) {
        if (peek().text == "async" && (sees("def", 1) || sees("for", 1) || sees("with", 1)))
            take();
        const Token& first = peek();
        if (accept("if")) {
            into.push_back(conditional(first.place));
        } else if (accept("for") || accept("while")) {
            into.push_back(loop(first));
        } else if (sees("@") || sees("def") || sees("class")) {
            into.push_back(definition());
        } else if (accept("try")) {
            readTry(into);
        } else if (accept("with")) {
            readWith(first.place, into);
        } else {
            line(into);
        }
    }

    Statement conditional(Place place) {
        Statement result{Kind::If, place};
        do {
            result.expressions.push_back(expression());
            result.blocks.push_back(block());
        } while (accept("elif"));
        if (accept("else"))
            result.blocks.push_back(block());
        return result;
    }

    Statement loop(const Token& opening) {
        Statement result{opening.text == "while" ? Kind::While : Kind::For, opening.place, opening.text};
        if (result.kind == Kind::For) {
            result.expressions.push_back(targets());
            expect("in");
        }
        result.expressions.push_back(expressions());
        result.blocks.push_back(block());
        if (accept("else"))
            result.blocks.push_back(block());
        return result;
    }

    /// A handler runs only where the model has no value.
    void readTry(Block& into) {
        appendBlock(into);
        while (accept("except")) {
            if (!sees(":"))
                expressions();
            if (accept("as"))
                name();
            block();
        }
        while (accept("else") || accept("finally"))
            appendBlock(into);
    }

    void readWith(Place place, Block& into) {
        do {
            expression();
            if (accept("as"))
                into.push_back(statementOf(Kind::Assign, place, expression(),
                                           Expression{Expression::Kind::Foreign, place, "with"}));
        } while (accept(","));
        appendBlock(into);
    }

    Statement definition() {
        Statement result;
        for (; accept("@"); accept(Token::Kind::Newline))
            result.expressions.push_back(expression());
        result.place = peek().place;
        if (accept("class")) {
            // The class is held as a function, whose parameters' defaults are its bases.
            Function type{name().text, result.place};
            if (Expression bases = sees("(") ? expression() : Expression{}; bases.kind != Expression::Kind::Omitted)
                type.parameters.push_back({"", result.place, std::move(bases)});
            type.body = block();
            return defined(std::move(result), Kind::Class, std::move(type));
        }
        expect("def");
        Function function{name().text, result.place};
        expect("(");
        function.parameters = parameters(")");
        if (accept("->"))
            expression();
        function.body = block();
        return defined(std::move(result), Kind::Define, std::move(function));
    }

    static Statement defined(Statement statement, Kind kind, Function function) {
        statement.kind = kind;
        statement.text = function.name;
        statement.function = finished(std::move(function));
        return statement;
    }

    [[nodiscard]] bool seesStatementEnd() const {
        return sees(";") || sees(Token::Kind::Newline) || sees(Token::Kind::End);
    }

    void line(Block& into) {
        do
            simple(into);
        while (accept(";") && !sees(Token::Kind::Newline));
        if (!accept(Token::Kind::Newline))
            fail(worded("an operator such as '*'"));
    }

    void simple(Block& into) {
        static const std::map<std::string, Kind> words{{"break", Kind::Break},
                                                       {"continue", Kind::Continue},
                                                       {"return", Kind::Return},
                                                       {"global", Kind::Global},
                                                       {"nonlocal", Kind::Nonlocal}};
        const Token& first = peek();
        const bool printsAsPython2 = sees(Token::Kind::Name) && first.text == "print" && !sees("(", 1) && !sees("=", 1);
        if (printsAsPython2 || seesAny({"pass", "assert", "del", "raise", "yield"})) {
            if (sees("raise"))
                into.push_back({Kind::Raise, first.place});
            if (sees("yield"))
                into.push_back(statementOf(Kind::Return, first.place,
                                           Expression{Expression::Kind::Foreign, first.place, first.text}));
            while (!seesStatementEnd())
                take();
        } else if (sees(Token::Kind::Symbol) && words.contains(first.text)) {
            into.push_back({words.at(take().text), first.place});
            for (; into.back().kind != Kind::Return && sees(Token::Kind::Name); accept(","))
                into.back().expressions.push_back(name());
            if (into.back().kind == Kind::Return && !seesStatementEnd())
                into.back().expressions.push_back(expressions());
        } else if (sees("import") || sees("from")) {
            readImport(into);
        } else {
            into.push_back(assignment());
        }
    }

    Statement assignment() {
        const Place place = peek().place;
        Statement result = statementOf(Kind::Evaluate, place, expressions());
        if (accept(":")) {
            // A type alone declares a field of a data class.
            expression();
            result.text = ":";
        }
        if (seesAny({"+=", "-=", "*=", "/=", "**=", "//=", "%=", "&=", "|=", "^=", "<<=", ">>=", "@="})) {
            result.kind = Kind::Update;
            result.text = take().text;
            result.text.pop_back();
            result.expressions.push_back(expressions());
            return result;
        }
        while (accept("=")) {
            result.kind = Kind::Assign;
            result.expressions.push_back(expressions());
        }
        return result;
    }

    std::string dottedName() {
        std::string path;
        while (sees(".") || sees("...") || (sees(Token::Kind::Name) && (path.empty() || path.ends_with('.'))))
            path += take().text;
        if (path.empty())
            fail(worded("a name"));
        return path;
    }

    void readImport(Block& into) {
        const Place place = peek().place;
        const std::string module = accept("from") ? dottedName() + "." : "";
        expect("import");
        const bool bracketed = accept("(");
        do {
            const std::string path = accept("*") ? "*" : dottedName();
            const bool isRenamed = accept("as");
            const std::string alias = isRenamed ? name().text : path.substr(0, path.find('.'));
            into.push_back(statementOf(Kind::Import, place, Expression{Expression::Kind::Name, place, alias}));
            into.back().text = module + (isRenamed ? path : alias);
        } while (accept(",") && !sees(")"));
        if (bracketed)
            expect(")");
    }
};

} // namespace

Program parsePython(std::string_view utf8) {
    Tokens tokens = scanPython(utf8);
    return {Language::Python, PythonParser(std::move(tokens.list)).file(), std::move(tokens.comments)};
}

} // namespace switchplane::script
