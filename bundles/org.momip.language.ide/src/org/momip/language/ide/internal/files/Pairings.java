package org.momip.language.ide.internal.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.momip.language.internal.text.Limits;

/** Decides which files belong together. {@code docs/editor.md} states the rules; the first that applies holds. */
public final class Pairings {
    private static final String SAME_NAME = "same name";

    private final WorkspaceSnapshot around;

    public Pairings(WorkspaceSnapshot around) {
        this.around = around;
    }

    public Optional<Pairing> of(Path file) {
        boolean data = FileType.of(file) == FileType.DATA;
        Optional<Pairing> alone = data ? Optional.empty() : Optional.of(new Pairing(file, List.of(), ""));
        Path folder = file.getParent();
        if (folder == null) {
            return alone;
        }
        Optional<Pairing> found = configured(file);
        return data
                ? found.or(() -> ofReader(file, folder))
                        .or(() -> namesake(file, folder, FileType.MODEL)
                                .map(model -> new Pairing(model, List.of(file), SAME_NAME)))
                        .or(() -> byDeclarations(file, folder))
                : found.or(() -> withNamesake(file))
                        .or(() -> ofReader(file, folder))
                        .or(() -> alone);
    }

    private Optional<Pairing> configured(Path file) {
        return around.configured().stream()
                .filter(pairing -> pairing.files().contains(file))
                .findFirst();
    }

    private Optional<Pairing> withNamesake(Path model) {
        return namesake(model, model.getParent(), FileType.DATA)
                .filter(data -> reach(model).stream()
                        .noneMatch(part -> around.survey(part).hasData()))
                .map(data -> new Pairing(model, List.of(data), SAME_NAME));
    }

    /** Of "a.mod", "a.momip" and "a.run", a model comes before the script. */
    private Optional<Path> namesake(Path file, Path folder, FileType type) {
        return around.in(folder, type).stream()
                .filter(other -> FileType.stem(other).equals(FileType.stem(file)))
                .findFirst();
    }

    /** The outermost of the models that read the file, since an included one may make no sense alone. */
    private Optional<Pairing> ofReader(Path file, Path folder) {
        Path above = folder.getParent();
        return Stream.concat(
                        around.in(folder, FileType.MODEL).stream(),
                        above == null ? Stream.empty() : around.in(above, FileType.MODEL).stream())
                .filter(model -> !model.equals(file) && reach(model).contains(file))
                .max(Comparator.comparingInt(model -> reach(model).size()))
                .map(model -> new Pairing(
                        model,
                        configured(model)
                                .or(() -> withNamesake(model))
                                .map(Pairing::data)
                                .orElse(List.of()),
                        model.getFileName() + " reads this file"));
    }

    /**
     * A majority is enough, so that a misspelt name does not cost a file its model. A model that has data of its own is
     * no candidate, since they would clash.
     */
    private Optional<Pairing> byDeclarations(Path data, Path folder) {
        Set<String> names = around.survey(data).mentioned();
        TreeMap<Long, List<Path>> byCount = around.in(folder, FileType.MODEL).stream()
                .filter(model -> !around.survey(model).hasData())
                .collect(Collectors.groupingBy(
                        model -> names.stream()
                                .filter(around.survey(model).declared()::contains)
                                .count(),
                        TreeMap::new,
                        Collectors.toList()));
        Map.Entry<Long, List<Path>> best = byCount.lastEntry();
        return best != null
                        && 2 * best.getKey() > names.size()
                        && best.getValue().size() == 1
                ? Optional.of(new Pairing(best.getValue().get(0), List.of(data), "it declares these names"))
                : Optional.empty();
    }

    /** A model and all that it names. Data files, which may be large, are not searched for more. */
    public Set<Path> reach(Path model) {
        Set<Path> reached = new LinkedHashSet<>(List.of(model));
        List<Path> waiting = new ArrayList<>(reached);
        while (!waiting.isEmpty() && reached.size() <= Limits.FILES) {
            Path next = waiting.remove(waiting.size() - 1);
            if (FileType.of(next) != FileType.DATA) {
                around.survey(next).reads().stream().filter(reached::add).forEach(waiting::add);
            }
        }
        return reached;
    }
}
