package basil.it.bench.workload;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public final class Evaluator {
    private static final int ROUNDS = 9000;
    private static final List<String> VARIABLES = List.of("width", "height", "depth", "rate");
    private static final String OPERATORS = "+-*+";

    private enum Kind {
        NUMBER,
        WORD,
        SYMBOL,
        END
    }

    private record Token(Kind kind, String text) {}

    private interface Node {
        double evaluate(Map<String, Double> values);
    }

    private record Constant(double value) implements Node {
        @Override
        public double evaluate(Map<String, Double> values) {
            return value;
        }
    }

    private record Variable(String name) implements Node {
        @Override
        public double evaluate(Map<String, Double> values) {
            Double value = values.get(name);
            if (value == null) {
                throw new IllegalArgumentException("unknown variable " + name);
            }
            return value;
        }
    }

    private record Negation(Node operand) implements Node {
        @Override
        public double evaluate(Map<String, Double> values) {
            return -operand.evaluate(values);
        }
    }

    private record Binary(char operator, Node left, Node right) implements Node {
        @Override
        public double evaluate(Map<String, Double> values) {
            double a = left.evaluate(values);
            double b = right.evaluate(values);
            return switch (operator) {
                case '+' -> a + b;
                case '-' -> a - b;
                case '*' -> a * b;
                default -> a / b;
            };
        }
    }

    private record Call(String name, List<Node> arguments) implements Node {
        @Override
        public double evaluate(Map<String, Double> values) {
            double first = arguments.get(0).evaluate(values);
            return switch (name) {
                case "abs" -> Math.abs(first);
                case "min" -> Math.min(first, arguments.get(1).evaluate(values));
                case "max" -> Math.max(first, arguments.get(1).evaluate(values));
                default -> throw new IllegalArgumentException("unknown function " + name);
            };
        }
    }

    private static final class Parser {
        private final List<Token> tokens;
        private int position;

        Parser(List<Token> tokens) {
            this.tokens = tokens;
        }

        Node parse() {
            Node node = sum();
            expect("");
            return node;
        }

        private boolean at(String text) {
            return tokens.get(position).text().equals(text);
        }

        private Token take() {
            return tokens.get(position++);
        }

        private void expect(String text) {
            if (!take().text().equals(text)) {
                throw new IllegalArgumentException("expected " + text);
            }
        }

        private Node sum() {
            Node node = product();
            while (at("+") || at("-")) {
                node = new Binary(take().text().charAt(0), node, product());
            }
            return node;
        }

        private Node product() {
            Node node = factor();
            while (at("*") || at("/")) {
                node = new Binary(take().text().charAt(0), node, factor());
            }
            return node;
        }

        private Node factor() {
            Token token = take();
            if (token.kind() == Kind.NUMBER) {
                return new Constant(Double.parseDouble(token.text()));
            }
            if (token.kind() == Kind.WORD) {
                return at("(") ? call(token.text()) : new Variable(token.text());
            }
            if (token.text().equals("-")) {
                return new Negation(factor());
            }
            if (!token.text().equals("(")) {
                throw new IllegalArgumentException("unexpected " + token.text());
            }
            Node inner = sum();
            expect(")");
            return inner;
        }

        private Node call(String name) {
            expect("(");
            List<Node> arguments = new ArrayList<>();
            arguments.add(sum());
            while (at(",")) {
                take();
                arguments.add(sum());
            }
            expect(")");
            return new Call(name, arguments);
        }
    }

    private Evaluator() {}

    private static String formula(int levels, Dice dice) {
        if (levels == 0) {
            return dice.roll(2) == 0 ? VARIABLES.get(dice.roll(4)) : dice.roll(20) + ".5";
        }
        int form = dice.roll(8);
        String first = formula(levels - 1, dice);
        if (form == 0) {
            return "-" + first;
        }
        if (form == 1) {
            return "abs(" + first + ") / " + (dice.roll(9) + 1);
        }
        String second = formula(levels - 1, dice);
        return switch (form) {
            case 2 -> "min(" + first + ", " + second + ")";
            case 3 -> "max(" + first + ", " + second + ")";
            case 4 -> first + " + " + second;
            default -> "(" + first + " " + OPERATORS.charAt(dice.roll(4)) + " " + second + ")";
        };
    }

    private static boolean isDigit(char c) {
        return (c >= '0' && c <= '9') || c == '.';
    }

    private static boolean isLetter(char c) {
        return c >= 'a' && c <= 'z';
    }

    private static List<Token> tokenise(String text) {
        List<Token> found = new ArrayList<>();
        int i = 0;
        while (i < text.length()) {
            int start = i;
            char c = text.charAt(i++);
            if (isDigit(c)) {
                while (i < text.length() && isDigit(text.charAt(i))) {
                    i++;
                }
                found.add(new Token(Kind.NUMBER, text.substring(start, i)));
            } else if (isLetter(c)) {
                while (i < text.length() && isLetter(text.charAt(i))) {
                    i++;
                }
                found.add(new Token(Kind.WORD, text.substring(start, i)));
            } else if (c != ' ') {
                found.add(new Token(Kind.SYMBOL, String.valueOf(c)));
            }
        }
        found.add(new Token(Kind.END, ""));
        return found;
    }

    public static void main(String[] args) {
        Dice dice = new Dice(59);
        int tokenCount = 0;
        int positive = 0;
        double total = 0;
        Map<String, Double> settings = new HashMap<>(Map.of("depth", 2.5, "rate", 0.25));
        for (int pass = 1; pass <= ROUNDS; pass++) {
            List<Token> tokens = tokenise(formula(5, dice));
            Node tree = new Parser(tokens).parse();
            tokenCount += tokens.size();
            for (int size = 1; size <= 20; size++) {
                settings.put("width", (double) size);
                settings.put("height", 10 - size / 2.0);
                double answer = tree.evaluate(settings);
                if (answer > 0) {
                    positive++;
                }
                total += Math.min(Math.abs(answer), 1000);
            }
        }
        System.out.println(tokenCount);
        System.out.println(positive);
        System.out.println((long) total);
    }
}
