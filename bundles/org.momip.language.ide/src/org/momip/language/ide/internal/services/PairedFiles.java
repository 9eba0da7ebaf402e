package org.momip.language.ide.internal.services;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.momip.language.ide.internal.Span;
import org.momip.language.ide.internal.files.FileType;
import org.momip.language.ide.internal.files.Pairing;
import org.momip.language.ide.internal.files.WorkspaceSnapshot;
import org.momip.language.ide.internal.tokens.Offsets;
import org.momip.language.ide.internal.tokens.ScannedText;
import org.momip.language.internal.SharedInjector;
import org.momip.language.internal.resource.MomipResource;
import org.momip.language.internal.script.LinkedModel;
import org.momip.language.internal.text.Cancellation;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.Limits;
import org.momip.language.internal.text.LoadInputs;
import org.momip.language.internal.text.UnreadableFileException;
import org.momip.model.Declaration;
import org.momip.model.SourceElement;
import org.momip.model.Symbol;

/** The files of one pairing as linked Xtext resources, seen from the file that is edited. */
final class PairedFiles {
    private static final int LONGEST_DETAIL = 60;

    /** One file. Its tokens and names are worked out on first use. */
    final class Part {
        final Path file;
        final MomipResource resource;
        private @Nullable ScannedText source;
        private @Nullable FileNames names;

        private Part(MomipResource resource) {
            this.file = Path.of(resource.name()).normalize();
            this.resource = resource;
        }

        String text() {
            return resource.parsed().text();
        }

        /** From an offset in the model, which counts through all files, to a stretch of this one. */
        Span span(int offset, int length) {
            return new Span(offset - resource.parsed().base(), length);
        }

        Span span(SourceElement element) {
            return span(element.getOffset(), element.getLength());
        }

        synchronized ScannedText source() {
            ScannedText known = source;
            if (known == null) {
                known = new ScannedText(
                        text(),
                        resource.parsed().startsWithData(),
                        resource.parsed().lexemes());
                source = known;
            }
            return known;
        }

        synchronized FileNames names() {
            FileNames known = names;
            if (known == null) {
                known = new FileNames(this, linked());
                names = known;
            }
            return known;
        }
    }

    final WorkspaceSnapshot around;
    final Optional<Pairing> pairing;

    /** The pairing's model. It is empty if there is none, or if the refusal says why it cannot be loaded. */
    final Optional<MomipResource> model;

    final Optional<Fault> refusal;
    final Part focus;
    final List<Part> parts;

    /** The snapshot holds the text of the edited file. If the pairing does not read that, it is linked on its own. */
    PairedFiles(Path file, WorkspaceSnapshot around, Optional<Pairing> pairing, Cancellation cancellation) {
        this.around = around;
        this.pairing = pairing;
        LoadInputs inputs = new LoadInputs(List.of(), pairing.map(Pairing::data).orElse(List.of()), around.texts());
        Optional<MomipResource> loaded = Optional.empty();
        Optional<Fault> fault = Optional.empty();
        try {
            if (pairing.isPresent()) {
                loaded = Optional.of(
                        load(pairing.get().model(), inputs.read(pairing.get().model()), false, inputs, cancellation));
            }
        } catch (UnreadableFileException e) {
            fault = Optional.of(e.fault());
        } catch (OutOfMemoryError e) {
            fault = Optional.of(Limits.heapExceeded());
        }
        model = loaded;
        refusal = fault;
        MomipResource root = model.filter(
                        known -> known.files().stream().map(Part::new).anyMatch(part -> part.file.equals(file)))
                .orElseGet(() -> load(
                        file,
                        around.read(file).orElseThrow(),
                        FileType.of(file) == FileType.DATA,
                        LoadInputs.NONE,
                        cancellation));
        parts = root.files().stream().map(Part::new).toList();
        focus = part(file).orElseThrow();
    }

    private static MomipResource load(Path file, String text, boolean data, LoadInputs inputs, Cancellation cancel) {
        MomipResource resource = (MomipResource) SharedInjector.get(IResourceFactory.class)
                .createResource(URI.createFileURI(LoadInputs.identity(file).toString()));
        SharedInjector.get(XtextResourceSet.class).getResources().add(resource);
        resource.loadReadOnly(file.toString(), text, data, inputs, cancel);
        return resource;
    }

    LinkedModel linked() {
        return parts.get(0).resource.linked().orElseThrow();
    }

    Optional<Part> part(Path file) {
        return parts.stream().filter(part -> part.file.equals(file)).findFirst();
    }

    Part partOf(SourceElement element) {
        return parts.get(Offsets.floor(parts, part -> part.resource.parsed().base(), element.getOffset()));
    }

    String textOf(SourceElement element) {
        return partOf(element).span(element).in(partOf(element).text());
    }

    /** Where a symbol is named in its file. */
    Span nameSpan(Symbol symbol) {
        return partOf(symbol)
                .span(
                        symbol instanceof Declaration declaration ? declaration.getNameOffset() : symbol.getOffset(),
                        symbol.getName().length());
    }

    /** A declaration's indexing or an index's set, on one short line. */
    String detail(Symbol symbol) {
        SourceElement shown = symbol instanceof Declaration declaration
                ? declaration.getIndexing()
                : (SourceElement) symbol.eContainer();
        String text = shown == null
                ? ""
                : textOf(shown).substring(shown.getOffset() == symbol.getOffset() ? symbol.getLength() : 0);
        return Offsets.abridge(text.replaceAll("\\s+", " ").strip(), LONGEST_DETAIL);
    }

    /** A name like the wanted one that nothing declares, so that a placeholder stays an error until it is filled. */
    String undeclared(String wanted) {
        String name = wanted;
        while (linked().declarations().containsKey(name)) {
            name += "_";
        }
        return name;
    }
}
