package org.specwright.core.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.specwright.core.InputException;
import org.specwright.core.arithmetic.Values;

/** Reads an expression. A power binds tighter than a sign and from the right, as in mathematics. */
final class ExpressionParser {
    static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_]*");

    private static final int LONGEST = 1000;
    private static final int DEEPEST = 32;
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern BRACKETED = Pattern.compile("\\[((?:[^\\]]++|\\]\\])++)\\]");
    private static final Map<String, Term.OfOne> OF_ONE = Map.of(
            "log",
            new Term.OfOne(Math::log, Values::log),
            "log10",
            new Term.OfOne(Math::log10, value -> value.log().over(Math.log(10))),
            "sqrt",
            new Term.OfOne(Math::sqrt, Values::sqrt),
            "abs",
            new Term.OfOne(Math::abs, Values::abs));
    private static final Map<String, Term.OfTwo> OF_SEVERAL =
            Map.of("min", new Term.OfTwo(Math::min, Values::min), "max", new Term.OfTwo(Math::max, Values::max));

    private final String text;
    private final List<String> names = new ArrayList<>();
    private int position;
    private int depth;

    ExpressionParser(String text) {
        this.text = text;
    }

    Term whole() {
        if (text.length() > LONGEST) {
            throw new InputException("The expression is too long: it has " + text.length()
                    + " characters, and the limit is " + LONGEST + ".");
        }
        Term term = sum();
        if (position < text.length()) {
            throw expected(
                    text.charAt(position) == ','
                            ? "an operator (decimals take a point)"
                            : "an operator (a name with spaces or signs goes in square brackets)");
        }
        return term;
    }

    List<String> names() {
        return List.copyOf(names);
    }

    private Term sum() {
        Term term = product();
        while (true) {
            if (accept("+")) {
                term = term.join(product(), new Term.OfTwo(Double::sum, Values::plus));
            } else if (accept("-−")) {
                term = term.join(product(), new Term.OfTwo((a, b) -> a - b, Values::minus));
            } else {
                return term;
            }
        }
    }

    private Term product() {
        Term term = signed();
        while (true) {
            if (accept("*×")) {
                term = term.join(signed(), new Term.OfTwo((a, b) -> a * b, Values::times));
            } else if (accept("/")) {
                term = term.join(signed(), new Term.OfTwo((a, b) -> a / b, Values::over));
            } else {
                return term;
            }
        }
    }

    /** Every kind of nesting passes through here. */
    private Term signed() {
        if (depth++ > DEEPEST) {
            throw new InputException(
                    "The expression is nested more than " + DEEPEST + " deep. Compute it in several steps.");
        }
        Term term;
        if (accept("-−")) {
            term = signed().then(new Term.OfOne(value -> -value, value -> value.times(-1)));
        } else if (accept("+")) {
            term = signed();
        } else {
            Term base = atom();
            term = accept("^") ? base.join(signed(), new Term.OfTwo(Math::pow, Values::power)) : base;
        }
        depth--;
        return term;
    }

    private Term atom() {
        if (accept("(")) {
            Term inner = sum();
            close();
            return inner;
        }
        Optional<MatchResult> number = take(NUMBER);
        if (number.isPresent()) {
            return Term.constant(Double.parseDouble(number.get().group()));
        }
        Optional<MatchResult> bracketed = take(BRACKETED);
        if (bracketed.isPresent()) {
            return input(bracketed.get().group(1).replace("]]", "]").strip());
        }
        String name = take(NAME)
                .orElseThrow(() -> expected("a number, a name or a bracket"))
                .group();
        return accept("(") ? function(name) : input(name);
    }

    private Term function(String typed) {
        String name = typed.toLowerCase(Locale.ROOT);
        if (!OF_ONE.containsKey(name) && !OF_SEVERAL.containsKey(name)) {
            throw new InputException(
                    "There is no function \"" + typed
                            + "\". There are log, log10, sqrt, abs, min and max. A name with brackets in it goes in square brackets.");
        }
        List<Term> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (accept(",;"));
        close();
        if (OF_ONE.containsKey(name) != (arguments.size() == 1)) {
            throw new InputException(name + " takes " + (OF_ONE.containsKey(name) ? "one value" : "two values or more")
                    + ", but \"" + text + "\" gives it " + arguments.size() + ".");
        }
        return OF_ONE.containsKey(name)
                ? arguments.get(0).then(OF_ONE.get(name))
                : arguments.stream()
                        .reduce((one, other) -> one.join(other, OF_SEVERAL.get(name)))
                        .orElseThrow();
    }

    private Term input(String name) {
        if (!names.contains(name)) {
            names.add(name);
        }
        return Term.input(names.indexOf(name));
    }

    private void close() {
        if (!accept(")")) {
            throw expected("a closing bracket");
        }
    }

    /** Takes the next character if it is one of these. */
    private boolean accept(String symbols) {
        while (position < text.length()
                && (Character.isWhitespace(text.charAt(position)) || Character.isSpaceChar(text.charAt(position)))) {
            position++;
        }
        boolean found = position < text.length() && symbols.indexOf(text.charAt(position)) >= 0;
        if (found) {
            position++;
        }
        return found;
    }

    private Optional<MatchResult> take(Pattern token) {
        Matcher matcher = token.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        position = matcher.end();
        return Optional.of(matcher.toMatchResult());
    }

    private InputException expected(String what) {
        return new InputException("Cannot read the expression \"" + text + "\": expected " + what
                + (position < text.length() ? " at character " + (position + 1) : " at the end") + ".");
    }
}
