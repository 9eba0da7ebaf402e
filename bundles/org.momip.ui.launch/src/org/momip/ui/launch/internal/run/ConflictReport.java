package org.momip.ui.launch.internal.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.momip.core.Problem;
import org.momip.language.SourceMap;
import org.momip.language.SourcePlace;
import org.momip.report.internal.text.NumberWords;
import org.momip.solver.Conflict;
import org.momip.solver.Conflict.Member;
import org.momip.solver.internal.text.ConflictText;
import org.momip.ui.launch.internal.run.ConflictMarkers.Note;
import org.momip.ui.results.internal.feed.LiveRun;

/** Tells of a conflict on its lines, in the Console and in the results view. */
record ConflictReport(Problem problem, SourceMap sourceMap, List<Path> files, Conflict conflict) {
    /** The workbench handles each marker on the UI thread, and nobody reads more. */
    private static final int MOST_MARKERS = 200;

    private static final int MOST_IN_A_MARKER = 8;

    void tell(ConflictMarkers markers, SolveProcess process, LiveRun run) {
        ConsoleStream console = process.output;
        ConflictText.lines(problem, conflict, member -> place(member)
                        .map(process::link)
                        .orElse(process.getLabel()))
                .forEach(console::println);
        List<Note> notes = notes();
        String marks =
                switch (markers.show(notes.subList(0, Math.min(MOST_MARKERS, notes.size())), files)) {
                    case MARKED ->
                        notes.size() > MOST_MARKERS
                                ? "Its first " + MOST_MARKERS + " lines are marked in the editor and the Problems view."
                                : "Its lines are marked in the editor and the Problems view.";
                    case OUTDATED -> "No line is marked, since the model was changed or solved again meanwhile.";
                    case OUTSIDE_WORKSPACE -> "No line is marked, since none is in the workspace.";
                };
        console.println(marks);
        run.explain("The Console lists a conflict of "
                + NumberWords.count(conflict.members().size(), "restriction") + ". " + marks);
    }

    /** A limit has none. */
    private Optional<SourcePlace> place(Member member) {
        return ConflictText.declaration(member, sourceMap.variables(), sourceMap.objectives(), sourceMap.constraints());
    }

    /** One for each line. */
    private List<Note> notes() {
        Map<String, List<Member>> lines = new LinkedHashMap<>();
        for (Member member : conflict.members()) {
            place(member).ifPresent(place -> lines.computeIfAbsent(
                            place.file() + ":" + place.line(), line -> new ArrayList<>())
                    .add(member));
        }
        return lines.values().stream()
                .map(members -> new Note(place(members.get(0)).orElseThrow(), message(members)))
                .toList();
    }

    private String message(List<Member> members) {
        String listed = members.stream()
                .limit(MOST_IN_A_MARKER)
                .map(member -> ConflictText.describe(problem, member))
                .collect(Collectors.joining("; "));
        int more = members.size() - MOST_IN_A_MARKER;
        return (conflict.minimal() ? "In conflict: " : "May be in conflict: ")
                + listed
                + (more > 0 ? String.format(Locale.ROOT, "; and %,d more", more) : "");
    }
}
