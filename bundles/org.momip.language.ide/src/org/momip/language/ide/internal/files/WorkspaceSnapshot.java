package org.momip.language.ide.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.momip.language.internal.text.TextFiles;
import org.momip.language.internal.text.UnreadableFileException;

/**
 * The other files as they are at one moment. It remembers what it has seen of the disk, so make a new one after a
 * change. Thread-safe. Paths are absolute and normalized.
 */
public final class WorkspaceSnapshot {
    /** In one folder. Every one is read once, and looked at again at each check. */
    private static final int MOST_NEIGHBOURS = 500;

    /** The tokens of a huge file that merely lies nearby must not fill the heap. */
    private static final int SURVEYED_CHARACTERS = 2_000_000;

    private static final FileCache<Recognition> RECOGNITIONS = new FileCache<>();
    private static final FileCache<FileSummary> SURVEYS = new FileCache<>();

    private final Map<Path, String> texts;
    private final List<Pairing> configured;
    private final Map<Path, FileVersion> versions = new ConcurrentHashMap<>();
    private final Map<Path, List<Path>> folders = new ConcurrentHashMap<>();

    /**
     * @param texts stand in for the contents of files
     * @param configured what the user has put together, the preferred first
     */
    public WorkspaceSnapshot(Map<Path, String> texts, List<Pairing> configured) {
        this.texts = Map.copyOf(texts);
        this.configured = List.copyOf(configured);
    }

    /** The disk alone. */
    public static WorkspaceSnapshot saved() {
        return new WorkspaceSnapshot(Map.of(), List.of());
    }

    public WorkspaceSnapshot with(Path file, String text) {
        Map<Path, String> more = new HashMap<>(texts);
        more.put(file, text);
        return new WorkspaceSnapshot(more, configured);
    }

    public Map<Path, String> texts() {
        return texts;
    }

    public List<Pairing> configured() {
        return configured;
    }

    /** What the file is checked and solved with; empty for data whose model is not known. Reads the files around it. */
    public Optional<Pairing> pairing(Path file) {
        return new Pairings(this).of(file);
    }

    public FileVersion version(Path file) {
        String text = texts.get(file);
        return text != null ? new FileVersion.Unsaved(text) : versions.computeIfAbsent(file, FileVersion::onDisk);
    }

    /** Empty unless the file is text. */
    public Optional<String> read(Path file) {
        String text = texts.get(file);
        try {
            // Reading a pipe could block for ever.
            return text != null
                    ? Optional.of(text)
                    : Files.isRegularFile(file) ? Optional.of(TextFiles.read(file)) : Optional.empty();
        } catch (UnreadableFileException unreadable) {
            return Optional.empty();
        }
    }

    public Recognition recognition(Path file) {
        return file.toString().endsWith(".momip")
                ? Recognition.OURS
                : RECOGNITIONS.get(file, version(file), () -> recognise(file));
    }

    private Recognition recognise(Path file) {
        String text = texts.get(file);
        if (text != null || !Files.isRegularFile(file)) {
            return text != null ? Recognition.of(text) : Recognition.FOREIGN;
        }
        try (InputStream input = Files.newInputStream(file)) {
            return Recognition.of(input.readNBytes(Recognition.SAMPLE));
        } catch (IOException unreadable) {
            return Recognition.FOREIGN;
        }
    }

    public FileSummary survey(Path file) {
        return SURVEYS.get(file, version(file), () -> {
            String text = read(file).orElse("");
            return FileSummary.of(file, text.substring(0, Math.min(text.length(), SURVEYED_CHARACTERS)));
        });
    }

    /** The files of one type in a folder, by name, without those of other tools. */
    public List<Path> in(Path folder, FileType type) {
        return folders.computeIfAbsent(folder, WorkspaceSnapshot::list).stream()
                .filter(file -> FileType.of(file) == type)
                .limit(MOST_NEIGHBOURS)
                .filter(file -> recognition(file) != Recognition.FOREIGN)
                .toList();
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> FileType.of(file) != FileType.OTHER)
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }
}
