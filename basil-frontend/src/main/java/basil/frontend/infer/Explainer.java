package basil.frontend.infer;

import basil.frontend.ir.Function;
import basil.frontend.ir.Kinds;
import basil.frontend.ir.Program;
import basil.frontend.ir.Remark;
import basil.frontend.ir.Shape;
import basil.frontend.ir.Type;
import basil.frontend.ir.Variable;
import basil.frontend.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts the results of inference into words. */
final class Explainer {
    private static final int DEEPEST_CONTENTS = 3;
    private static final int DEEPEST_KEYS = 2;

    private final Inference inference;
    private final Program program;
    private final Map<Function, List<Specialization>> specializations = new HashMap<>();
    private final Map<Shape, Specialization> topLevels = new HashMap<>();

    Explainer(Inference inference, Program program, Set<Specialization> used) {
        this.inference = inference;
        this.program = program;
        for (Specialization specialization : used) {
            specializations
                    .computeIfAbsent(specialization.source(), unused -> new ArrayList<>())
                    .add(specialization);
            if (specialization.source().role() == Function.Role.TOP_LEVEL) {
                topLevels.put(specialization.source().owner(), specialization);
            }
        }
    }

    Explanation explain() {
        List<Explanation.Section> sections = new ArrayList<>();
        for (Shape shape : program.shapes()) {
            if (!shape.hasContext() && shape.role() != Shape.Role.RECORD) {
                continue;
            }
            sections.add(sectionFor(shape));
            for (Function method : declaredIn(shape)) {
                List<Specialization> typed = specializations.getOrDefault(method, List.of());
                if (typed.isEmpty()) {
                    sections.add(new Explanation.Section(method.name() + ": never called", method.span(), List.of()));
                }
                typed.forEach(specialization -> sections.add(sectionFor(specialization)));
            }
        }
        return new Explanation(sections);
    }

    /** The methods, and then the code of the closures that are called. */
    private List<Function> declaredIn(Shape shape) {
        return Stream.concat(
                        shape.methods().stream(),
                        specializations.keySet().stream()
                                .filter(function ->
                                        function.owner() == shape && function.role() == Function.Role.DECLARED)
                                .sorted(Comparator.comparingInt(
                                        function -> function.span().start())))
                .distinct()
                .toList();
    }

    private Explanation.Section sectionFor(Shape shape) {
        List<Slot> slots = new ArrayList<>();
        shape.fields().stream()
                .filter(field -> !field.name().isEmpty())
                .forEach(field -> slots.add(inference.slotOfField(field)));
        Specialization topLevel = topLevels.get(shape);
        if (topLevel != null) {
            slots.addAll(namedLocals(topLevel));
        }
        boolean isRecord = shape.role() == Shape.Role.RECORD;
        Span span = (isRecord || shape.isNested()) && !slots.isEmpty()
                ? slots.get(0).variable().span()
                : new Span(shape.source(), 0, 0);
        return new Explanation.Section(
                isRecord ? "TYPE " + shape.name() : shape.isNested() ? "CLASS " + shape.name() : "top level",
                span,
                entriesFor(slots));
    }

    private Explanation.Section sectionFor(Specialization specialization) {
        Function typed = specialization.typed();
        String parameters = typed.parameters().stream()
                .filter(parameter -> !parameter.name().isEmpty())
                .map(parameter -> parameter.name() + ": " + nameOf(parameter.type(), 0))
                .collect(Collectors.joining(", "));
        List<Slot> slots = namedLocals(specialization);
        slots.removeIf(slot -> typed.parameters().contains(slot.variable()) && !(slot.type() instanceof Type.Any));
        List<Explanation.Entry> entries = entriesFor(slots);
        if (typed.result() instanceof Type.Any) {
            entries.add(entryFor("(result)", specialization.result()));
        }
        String heading = typed.name() + "(" + parameters + ") -> " + nameOf(typed.result(), 0);
        return new Explanation.Section(heading, typed.span(), entries);
    }

    private static List<Slot> namedLocals(Specialization specialization) {
        return specialization.source().locals().stream()
                .filter(local -> !local.name().isEmpty())
                .map(specialization::slotOf)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private List<Explanation.Entry> entriesFor(List<Slot> slots) {
        Map<List<Object>, Explanation.Entry> entries = new LinkedHashMap<>();
        Set<Variable> named = new HashSet<>();
        slots.stream()
                .sorted(Comparator.comparingInt(slot -> slot.variable().span().start()))
                .forEach(slot -> {
                    // A variable that is used anew for another type of value gets another entry.
                    Variable variable = slot.variable();
                    String name = variable.name()
                            + (named.add(variable.origin())
                                    ? ""
                                    : " (line " + variable.span().line() + ")");
                    Remark remark = variable.remark();
                    Explanation.Entry entry = remark == null
                                    || !(slot.type() instanceof Type.Any
                                            || slot.type() instanceof Type.Opaque
                                            || slot.type() == Type.Basic.FLOAT)
                            ? entryFor(name, slot)
                            : entryFor(name, remark);
                    entries.putIfAbsent(List.of(variable.origin(), entry.type()), entry);
                });
        return new ArrayList<>(entries.values());
    }

    private Explanation.Entry entryFor(String name, Slot slot) {
        Slot.Arrival widening = slot.widening();
        Slot.Arrival first = slot.first();
        String cause = widening == null ? "" : describe(widening) + (first == null ? "" : ", and " + describe(first));
        Span table = Solver.withoutNull(slot.type()) instanceof Type.Container container
                ? inference.solver().siteOf(container).tableCause()
                : null;
        if (table != null) {
            cause = placeOf(table) + " makes it a hash table";
        }
        return new Explanation.Entry(
                name, nameOf(slot.type(), 0), cause.isEmpty() ? causeInside(slot.type(), 0) : cause);
    }

    /** What makes the contents of a container boxed, at any depth that is shown; empty if nothing does. */
    private String causeInside(Type type, int depth) {
        if (depth == DEEPEST_CONTENTS || !(Solver.withoutNull(type) instanceof Type.Container container)) {
            return "";
        }
        Slot contents = inference.solver().siteOf(container);
        Slot.Arrival widening = contents.widening();
        return widening == null || contents.type().isOnly(Kinds.INT | Kinds.FLOAT)
                ? causeInside(contents.type(), depth + 1)
                : placeOf(widening.span()) + " puts " + nameOf(widening.type(), DEEPEST_CONTENTS) + " into it";
    }

    private Explanation.Entry entryFor(String name, Remark remark) {
        Span place = remark.place();
        return new Explanation.Entry(name, remark.type(), place == null ? "" : placeOf(place) + " " + remark.cause());
    }

    private String describe(Slot.Arrival arrival) {
        return placeOf(arrival.span())
                + (arrival.isStart() ? " may read its starting " : " gives it ")
                + nameOf(arrival.type(), 0);
    }

    private String placeOf(Span span) {
        return span.source() == program.entry().source()
                ? "line " + span.line()
                : span.source().name() + ":" + span.line();
    }

    private String nameOf(Type type, int depth) {
        if (type instanceof Type.ArrayOf array) {
            return Kinds.describe(array.kinds()) + (array.rank() > 1 ? " of " + array.rank() + " dimensions" : "");
        } else if (type instanceof Type.Container container) {
            Slot site = inference.solver().siteOf(container);
            Map<String, Slot> byKey = site.byKey();
            if (byKey != null && !byKey.isEmpty() && depth < DEEPEST_KEYS) {
                return byKey.entrySet().stream()
                        .map(key -> key.getKey() + ": "
                                + nameOf(key.getValue().representative().type(), DEEPEST_KEYS))
                        .collect(Collectors.joining(", ", "Dict {", "}"));
            }
            Type contents = site.type();
            String name = container.kinds() == Kinds.OBJECT_ARRAY ? "Array" : Kinds.describe(container.kinds());
            return contents == Type.Basic.NONE || depth >= DEEPEST_CONTENTS
                    ? name
                    : name + " of " + nameOf(contents, depth + 1);
        } else if (type instanceof Type.ObjectOf object) {
            Shape shape = object.shape();
            return shape.role() == Shape.Role.CLOSURE
                    ? "Function " + shape.methods().get(0).name()
                    : shape.role() == Shape.Role.RECORD || shape.isNested()
                            ? shape.name()
                            : "CLASS(\"" + shape.name() + "\")";
        } else if (type instanceof Type.Java java) {
            return (java.form() == Type.Java.Form.STATIC ? "class " : "")
                    + java.type().getName();
        } else if (type instanceof Type.OrNull orNull) {
            return nameOf(orNull.present(), depth) + " or Null";
        } else if (type instanceof Type.FunctionOf value) {
            return "Function " + value.function().name();
        } else if (Dispatchers.isNeededFor(type)) {
            return Stream.concat(
                            type.known().stream().map(known -> nameOf(known, Math.max(depth + 1, DEEPEST_KEYS))),
                            type.open() == 0 ? Stream.of() : Stream.of(Kinds.describe(type.open())))
                    .collect(Collectors.joining(" or ", "Any (", ")"));
        } else if (type instanceof Type.Any) {
            return Integer.bitCount(type.kinds()) > 4 ? "Any" : "Any (" + Kinds.describe(type.kinds()) + ")";
        }
        return type == Type.Basic.NONE ? "no value" : Kinds.describe(type.kinds());
    }
}
