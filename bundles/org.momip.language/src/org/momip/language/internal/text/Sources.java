package org.momip.language.internal.text;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.momip.language.Diagnostic;
import org.momip.language.DiagnosticCode;
import org.momip.language.SourcePlace;
import org.momip.model.SourceElement;

/**
 * The files of one load, laid end to end, so that one offset names a place in any of them. The model comes first, and
 * so keeps its own offsets.
 */
public final class Sources {
    /** A file's text, and the offset that its first character has among all files. */
    public record Source(String name, String text, int base) {}

    private record Rows(int first, int offset, int length) {}

    private final LoadInputs inputs;
    private final TreeMap<Integer, SourceText> byBase = new TreeMap<>();
    private final List<Path> files = new ArrayList<>();
    private final Map<Integer, Rows> rows = new HashMap<>();
    private int end;

    public Sources(String name, String text, LoadInputs inputs) {
        this.inputs = inputs;
        add(name, text);
    }

    private Source add(String name, String text) {
        Source source = new Source(name, text, end);
        byBase.put(end, new SourceText(name, text));
        // The end of one file is a place too, and must not be the start of the next.
        end += text.length() + 1;
        return source;
    }

    /** Gives an unreadable file a place, at its start. */
    public int placeOf(Path file) {
        return add(file.toString(), "").base();
    }

    /** Reads a file that the caller of the load has named. It may be a pipe. */
    public Source open(Path file) throws UnreadableFileException {
        count(file);
        return add(file.toString(), requireRoom(inputs.read(file)));
    }

    private void count(Path file) throws UnreadableFileException {
        if (files.size() >= Limits.FILES) {
            throw new UnreadableFileException(
                    DiagnosticCode.SIZE_LIMIT,
                    "the model exceeds the size limit of " + Limits.spell(Limits.FILES) + " files; join some");
        }
        files.add(file);
    }

    private String requireRoom(String text) throws UnreadableFileException {
        if (end + text.length() > Limits.CHARACTERS) {
            throw new UnreadableFileException(
                    DiagnosticCode.SIZE_LIMIT,
                    "the files together exceed the size limit of " + Limits.spell(Limits.CHARACTERS)
                            + " characters; use less data");
        }
        return text;
    }

    /** Reads a file that the text at the offset names. Its path is relative to the file of that text. */
    public Source openBeside(int offset, String name) throws UnreadableFileException {
        return open(beside(offset, name));
    }

    /** The same for a model or a data file. As in AMPL, it may also be in the current folder. */
    public Source openIncluded(int offset, String name) throws UnreadableFileException {
        Path near = beside(offset, name);
        Path here = Path.of(name.replace('\\', '/'));
        boolean isNear = Files.exists(near) || inputs.texts().containsKey(LoadInputs.identity(near));
        return open(!isNear && Files.isRegularFile(here) ? here : near);
    }

    /** The bytes of a file that is no text. */
    public byte[] readBeside(int offset, String name) throws UnreadableFileException {
        Path file = beside(offset, name);
        count(file);
        return TextFiles.bytes(file);
    }

    /**
     * Adds rows that no editor can show, as a text with a line for each. Their faults are placed at the text that names
     * them.
     *
     * @param name starts the message of each fault
     */
    public Source addRows(String name, String text, int firstRow, SourceElement naming) throws UnreadableFileException {
        Source source = add(name, requireRoom(text));
        rows.put(source.base(), new Rows(firstRow, naming.getOffset(), naming.getLength()));
        return source;
    }

    private Path beside(int offset, String name) throws UnreadableFileException {
        Path file;
        try {
            // Models written on Windows are read elsewhere too.
            file = Path.of(fileAt(offset).getValue().name()).resolveSibling(name.replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw new UnreadableFileException("this is not a path; check the name");
        }
        // Reading a pipe or a device could block for ever, and nobody asked for it who only opens a model.
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new UnreadableFileException("this is a folder or a device; name a file");
        }
        return file;
    }

    public List<Path> files() {
        return files.stream().distinct().toList();
    }

    public SourcePlace place(int offset, int length) {
        Map.Entry<Integer, SourceText> file = fileAt(offset);
        return file.getValue().place(offset - file.getKey(), length);
    }

    /** "line 3" or, seen from another file, "line 3 of a.mod". */
    public String line(int offset, int seenFrom) {
        SourcePlace place = place(offset, 0);
        Rows sheet = rows.get(fileAt(offset).getKey());
        return (sheet == null ? "line " + place.line() : "row " + (sheet.first() + place.line() - 1))
                + (fileAt(offset).equals(fileAt(seenFrom)) ? "" : " of " + place.file());
    }

    public Diagnostic locate(Fault fault) {
        Map.Entry<Integer, SourceText> file = fileAt(fault.offset());
        Rows sheet = rows.get(file.getKey());
        if (sheet != null) {
            return new Diagnostic(
                    place(sheet.offset(), sheet.length()),
                    fault.code(),
                    file.getValue().name() + ", " + fault.message(),
                    Map.of());
        }
        return new Diagnostic(place(fault.offset(), fault.length()), fault.code(), fault.message(), fault.data());
    }

    private Map.Entry<Integer, SourceText> fileAt(int offset) {
        return Objects.requireNonNull(byBase.floorEntry(offset));
    }
}
