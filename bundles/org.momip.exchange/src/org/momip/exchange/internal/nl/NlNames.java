package org.momip.exchange.internal.nl;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.momip.exchange.internal.text.Field;
import org.momip.exchange.internal.text.FieldReader;
import org.momip.exchange.internal.text.LinePlace;
import org.momip.language.DiagnosticCode;

/** The names in the .col and .row files beside an .nl file, or numbered ones where those are absent. */
final class NlNames {
    private final List<String> columns;
    private final List<String> rows;
    private final int constraints;

    NlNames(Path file, NlHeader header) {
        constraints = header.constraints();
        // The names of defined variables may follow those of the variables.
        columns = read(file, "col", header.variables(), header.definedVariables());
        rows = read(file, "row", constraints + header.objectives(), 0);
    }

    String variable(int index) {
        return columns.isEmpty() ? "x" + (index + 1) : columns.get(index);
    }

    String constraint(int index) {
        return rows.isEmpty() ? "c" + (index + 1) : rows.get(index);
    }

    String objective(int index) {
        return rows.isEmpty() ? "f" + (index + 1) : rows.get(constraints + index);
    }

    private static List<String> read(Path model, String extension, int needed, int optional) {
        String modelName = String.valueOf(model.getFileName());
        String stem = modelName.substring(0, modelName.lastIndexOf('.') + 1);
        Path usual = model.resolveSibling(stem + extension);
        Path file = Files.exists(usual) ? usual : model.resolveSibling(stem + extension.toUpperCase(Locale.ROOT));
        if (!Files.exists(file)) {
            return List.of();
        }
        List<String> names = FieldReader.readText(file)
                .stripTrailing()
                .lines()
                .limit(needed + optional + 1)
                .map(String::strip)
                .toList();
        if (names.size() < needed || names.size() > needed + optional) {
            throw LinePlace.startOf(file)
                    .refuse(
                            DiagnosticCode.INCONSISTENT_FILE,
                            "this file has too " + (names.size() < needed ? "few" : "many") + " names for " + modelName
                                    + ", which needs " + needed + "; export both again, or remove this one");
        }
        Set<String> seen = new HashSet<>();
        for (int index = 0; index < needed; index++) {
            Field name = new Field(names.get(index), new LinePlace(file.toString(), index + 1, 1));
            FieldReader.requirePrintable(name);
            if (name.text().isEmpty()) {
                throw name.unexpected("a name");
            }
            if (!seen.add(name.text())) {
                throw name.place()
                        .refuse(DiagnosticCode.DUPLICATE_NAME, name.quoted() + " is listed twice; rename one");
            }
        }
        return names;
    }
}
