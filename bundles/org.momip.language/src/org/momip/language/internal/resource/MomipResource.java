package org.momip.language.internal.resource;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.momip.core.internal.text.Encodings;
import org.momip.language.LoadResult;
import org.momip.language.SourcePlace;
import org.momip.language.internal.analysis.CheckedModel;
import org.momip.language.internal.script.LinkedModel;
import org.momip.language.internal.syntax.ModelParser;
import org.momip.language.internal.syntax.ParsedModel;
import org.momip.language.internal.syntax.UnreadText;
import org.momip.language.internal.text.Cancellation;
import org.momip.language.internal.text.FaultException;
import org.momip.language.internal.text.Limits;
import org.momip.language.internal.text.LoadInputs;
import org.momip.language.internal.text.Sources;
import org.momip.language.internal.text.TextFiles;
import org.momip.language.internal.text.UnreadableFileException;
import org.momip.model.Model;
import org.momip.model.MomipFactory;

/** One file of a model. The files that it reads are loaded with it, as its parts. For one thread at a time. */
@NonNullByDefault({})
public class MomipResource extends XtextResource {
    /** The model after all passes, and their diagnostics for all its files. */
    public record Outcome(CheckedModel model, LoadResult result) {}

    private String name;
    private LoadInputs inputs = LoadInputs.NONE;
    private Cancellation cancellation = Cancellation.never();
    private boolean startsWithData;

    /** Such a resource has no node model, which would take several times the memory of the model itself. */
    private boolean readOnly;

    /** The resource that was last linked with this one among its files. */
    private MomipResource root = this;

    private List<MomipResource> parts = List.of();
    private LinkedModel linked;
    private Outcome outcome;

    public MomipResource() {
        // A model that cannot be written must leave its file as it is.
        defaultSaveOptions = Map.of(OPTION_SAVE_ONLY_IF_CHANGED, OPTION_SAVE_ONLY_IF_CHANGED_MEMORY_BUFFER);
    }

    /** Loads and links a text for an editor, which never changes the model. */
    public void loadReadOnly(String file, String text, boolean data, LoadInputs given, Cancellation cancel) {
        readOnly = true;
        inputs = given;
        cancellation = cancel;
        loadText(file, text, data);
    }

    /** Loads a file that the reader names, and leaves the linking to the reader. */
    void loadAsPart(MomipResource reader, Sources.Source file, boolean data) {
        root = reader;
        readOnly = reader.readOnly;
        cancellation = reader.cancellation;
        loadText(file.name(), file.text(), data);
    }

    private void loadText(String file, String text, boolean data) {
        name = file;
        startsWithData = data;
        try {
            load(new LazyStringInputStream(text), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    protected void doLoad(InputStream input, Map<?, ?> options) throws IOException {
        String text = input instanceof LazyStringInputStream given ? given.getString() : decode(input);
        MomipResourceParser parser = (MomipResourceParser) getParser();
        updateInternalState(getParseResult(), parser.parse(text, startsWithData, !readOnly, cancellation));
    }

    private String decode(InputStream input) throws IOException {
        try {
            return TextFiles.decode(TextFiles.bytes(input));
        } catch (UnreadableFileException e) {
            throw new IOException(name() + ": " + e.getMessage(), e);
        }
    }

    /** Parses the whole text again: which words are keywords depends on the statement around them. */
    @Override
    public void update(int offset, int length, String replacement) {
        try {
            reparse(new StringBuilder(parsed().text())
                    .replace(offset, offset + length, replacement)
                    .toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (root != this) {
            root.relink();
        }
    }

    @Override
    protected void addSyntaxErrors() {
        // The linker reports them, with those of the scanner, which no node has.
    }

    @Override
    public void doSave(OutputStream output, Map<?, ?> options) throws IOException {
        try {
            output.write(Encodings.encodeLike(storedBytes(), text()));
        } catch (FaultException e) {
            throw new IOException(name() + ": " + e.getMessage(), e);
        }
    }

    private byte[] storedBytes() throws IOException {
        if (!getURIConverter().exists(getURI(), null)) {
            return new byte[0];
        }
        try (InputStream input = getURIConverter().createInputStream(getURI())) {
            return input.readNBytes(Limits.FILE_BYTES);
        }
    }

    /** The file's path, as diagnostics give it. */
    public String name() {
        if (name != null) {
            return name;
        }
        URI normal = getURIConverter().normalize(getURI());
        URI local = normal.isPlatform() ? CommonPlugin.resolve(normal) : normal;
        return local.isFile() ? local.toFileString() : String.valueOf(local.lastSegment());
    }

    /** The text as it was loaded. */
    public ParsedModel parsed() {
        return ((MomipResourceParser.Result) getParseResult()).parsed();
    }

    /** The text as it would be saved now. Throws {@link FaultException} if there is none for the model. */
    public String text() {
        return readOnly
                ? parsed().text()
                : getContents().isEmpty()
                        ? ""
                        : getSerializer().serialize(getContents().get(0));
    }

    /** All files of the model that this one is a part of, in the order in which they were opened. */
    public List<MomipResource> files() {
        return Stream.concat(Stream.of(root), root.parts.stream()).toList();
    }

    public Map<Path, String> textsOfParts() {
        Map<Path, String> texts = new HashMap<>();
        parts.stream()
                .filter(MomipResource::isLoaded)
                .forEach(part -> texts.putIfAbsent(Path.of(part.name()), part.text()));
        return texts;
    }

    /** The model that this file is a part of, as it was linked; empty if the resource was never loaded. */
    public Optional<LinkedModel> linked() {
        return Optional.ofNullable(root.linked);
    }

    /** For an editor, once: reads and links the formulas that the model leaves out, and holds them in a second root. */
    public List<UnreadText> linkUnread() {
        List<UnreadText> unread = ModelParser.standalone().parseUnread(parsed());
        Model holder = MomipFactory.eINSTANCE.createModel();
        unread.forEach(rest -> holder.getStatements().add(rest.formulas()));
        getContents().add(holder);
        root.linked.linkRest(parsed().model(), unread);
        return unread;
    }

    /** Runs all passes on the model that this file is a part of, with any changes to it. Costly. */
    public Outcome check(Cancellation cancel) {
        if (root != this) {
            return root.check(cancel);
        }
        if (outcome == null || !readOnly) {
            // The passes rely on offsets and complete elements, which only a parser can promise.
            LinkedModel model = readOnly
                    ? linked
                    : LinkedModel.standalone(
                            name(), text(), new LoadInputs(List.of(), List.of(), textsOfParts()), cancel);
            CheckedModel checked = CheckedModel.of(model, List.of(), cancel);
            outcome = new Outcome(checked, checked.lastPass().run(cancel));
        }
        return outcome;
    }

    /** Reads the other files through the given parser, which lists them, and links all. */
    LinkedModel link(LinkedModel.FileParser parser, List<MomipResource> read) {
        linked = LinkedModel.of(name(), parsed(), inputs, parser);
        parts = List.copyOf(read);
        parts.forEach(part -> part.root = this);
        return linked;
    }

    boolean holds(SourcePlace place) {
        return LoadInputs.identity(Path.of(place.file())).equals(LoadInputs.identity(Path.of(name())));
    }

    MomipResource root() {
        return root;
    }

    boolean isReadOnly() {
        return readOnly;
    }
}
