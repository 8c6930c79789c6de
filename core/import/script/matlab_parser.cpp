#include "core/import/script/matlab_parser.h"

#include "core/expr/words.h"

namespace switchplane::script {
namespace {

/// Functions can nest only if each has its `end`.
bool endsEveryFunction(const std::vector<Token>& tokens) {
    static const std::set<std::string> openers{"function", "if",     "for", "parfor",
                                               "while",    "switch", "try", "arguments"};
    int open = 0;
    for (const Token& token : tokens) {
        if (token.kind == Token::Kind::Symbol)
            open += openers.contains(token.text) ? 1 : token.text == "end" ? -1 : 0;
    }
    return open <= 0;
}

class MatlabParser : MatlabExpressions {
public:
    MatlabParser(std::vector<Token> tokens, bool functionsNest)
        : MatlabExpressions(std::move(tokens)), functionsNest_(functionsNest) {}

    Block file() {
        Block result;
        for (read(result); sees("function"); read(result))
            result.push_back(definition());
        if (!sees(Token::Kind::End))
            throw TextError(peek().place, worded("this '{}' belongs to no block", peek().text));
        return result;
    }

private:
    using Kind = Statement::Kind;

    void skipSeparators() {
        while (accept(";") || accept(",") || accept(Token::Kind::Newline)) {
        }
    }

    void read(Block& into) {
        static const std::vector<std::string_view> closers{"end",       "else",  "elseif",  "case",
                                                           "otherwise", "catch", "function"};
        for (skipSeparators(); !sees(Token::Kind::End) && !seesAny(closers); skipSeparators())
            statement(into);
    }

    Block block() {
        Nesting nesting(*this);
        nesting.deepen();
        Block result;
        read(result);
        return result;
    }

    void close(const Token& opening) {
        if (!accept("end"))
            throw TextError(opening.place, worded("this '{}' has no 'end'", opening.text));
    }

    void statement(Block& into) {
        static const std::map<std::string, Kind> words{{"break", Kind::Break},
                                                       {"continue", Kind::Continue},
                                                       {"return", Kind::Return},
                                                       {"global", Kind::Global},
                                                       {"persistent", Kind::Persistent}};
        const Token& first = peek();
        if (accept("if")) {
            into.push_back(conditional(first));
        } else if (accept("for") || accept("parfor") || accept("while")) {
            into.push_back(loop(first));
        } else if (accept("switch")) {
            readSwitch(first, into);
        } else if (accept("try")) {
            // A handler runs only where the model has no value.
            std::ranges::move(block(), std::back_inserter(into));
            if (accept("catch"))
                block();
            close(first);
        } else if (sees(Token::Kind::Symbol) && words.contains(first.text)) {
            into.push_back({words.at(take().text), first.place});
            while (sees(Token::Kind::Name))
                into.back().expressions.push_back(name());
        } else if (accept(Token::Kind::Command)) {
            const Expression callee{Expression::Kind::Name, first.place, first.text};
            into.push_back(
                statementOf(Kind::Evaluate, first.place, compound(Expression::Kind::Call, first.place, "", callee)));
        } else {
            into.push_back(simple());
        }
    }

    Statement simple() {
        const Token& first = peek();
        const bool raises = first.text == "error" && sees("(", 1);
        Statement result = statementOf(raises ? Kind::Raise : Kind::Evaluate, first.place, expression());
        if (seesAny({"=", "+=", "-=", "*=", "/="})) {
            result.kind = sees("=") ? Kind::Assign : Kind::Update;
            result.text = take().text.substr(0, 1);
            if (Expression& target = result.expressions[0];
                target.kind == Expression::Kind::Matrix && target.operands.size() == 1) {
                Expression row = std::move(target.operands[0]);
                target = row.operands.size() == 1 ? std::move(row.operands[0]) : std::move(row);
            }
            result.expressions.push_back(expression());
        }
        if (!sees(Token::Kind::Newline) && !seesAny({";", ",", "end", "else", "elseif"}))
            fail(worded("an operator such as '*'"));
        return result;
    }

    Statement conditional(const Token& opening) {
        Statement result{Kind::If, opening.place};
        do {
            result.expressions.push_back(expression());
            result.blocks.push_back(block());
        } while (accept("elseif"));
        if (accept("else"))
            result.blocks.push_back(block());
        close(opening);
        return result;
    }

    Statement loop(const Token& opening) {
        Statement result{opening.text == "while" ? Kind::While : Kind::For, opening.place, opening.text};
        const bool bracketed = result.kind == Kind::For && accept("(");
        if (result.kind == Kind::For) {
            result.expressions.push_back(name());
            expect("=");
        }
        result.expressions.push_back(expression());
        if (bracketed)
            expect(")");
        result.blocks.push_back(block());
        close(opening);
        return result;
    }

    /// Becomes an `if` that compares a variable named `switch`, which no script can have.
    void readSwitch(const Token& opening, Block& into) {
        const Expression subject{Expression::Kind::Name, opening.place, opening.text};
        into.push_back(statementOf(Kind::Assign, opening.place, subject, expression()));
        Statement result{Kind::If, opening.place};
        for (skipSeparators(); sees("case");) {
            const Place place = take().place;
            Expression test = compound(Expression::Kind::Chain, place, "", subject, expression());
            test.operators.push_back({test.operands[1].text == "{" ? "in" : "==", place});
            result.expressions.push_back(std::move(test));
            result.blocks.push_back(block());
        }
        if (accept("otherwise"))
            result.blocks.push_back(block());
        close(opening);
        into.push_back(std::move(result));
    }

    /// Of an `arguments` block, only the defaults matter. Each becomes `if nargin < N, name = default; end`.
    void readDefaults(Function& function) {
        std::map<std::string, double> positions;
        for (const Parameter& parameter : function.parameters)
            positions[parameter.name] = static_cast<double>(&parameter - function.parameters.data() + 1);
        for (skipSeparators(); !accept("end"); skipSeparators()) {
            Expression target = name();
            const Place place = target.place;
            const Expression position{
                .kind = Expression::Kind::Number, .place = place, .number = positions[target.text]};
            if (accept("."))
                target = compound(Expression::Kind::Field, place, name().text, std::move(target));
            while (!sees("=") && !sees(Token::Kind::Newline) && !sees(Token::Kind::End))
                take();
            if (!accept("="))
                continue;
            Expression test = compound(Expression::Kind::Chain, place, "",
                                       Expression{Expression::Kind::Name, place, "nargin"}, position);
            test.operators.push_back({"<", place});
            function.body.push_back(statementOf(Kind::If, place, std::move(test)));
            function.body.back().blocks.emplace_back().push_back(
                statementOf(Kind::Assign, place, std::move(target), expression()));
        }
    }

    Statement definition() {
        Nesting nesting(*this);
        nesting.deepen();
        Function function{"", take().place};
        if (accept("[")) {
            for (; !accept("]"); accept(","))
                function.outputs.push_back(name().text);
            expect("=");
        } else if (sees("=", 1)) {
            function.outputs.push_back(name().text);
            take();
        }
        function.name = name().text;
        if (sees("("))
            function.parameters = parameters();
        skipSeparators();
        if (accept("arguments"))
            readDefaults(function);
        for (read(function.body); functionsNest_ && sees("function"); read(function.body))
            function.body.push_back(definition());
        accept("end");
        Statement result{Kind::Define, function.place, function.name};
        result.function = finished(std::move(function));
        return result;
    }

    bool functionsNest_;
};

} // namespace

Program parseMatlab(std::string_view utf8) {
    Tokens tokens = scanMatlab(utf8);
    const bool functionsNest = endsEveryFunction(tokens.list);
    return {Language::Matlab, MatlabParser(std::move(tokens.list), functionsNest).file(), std::move(tokens.comments)};
}

} // namespace switchplane::script
