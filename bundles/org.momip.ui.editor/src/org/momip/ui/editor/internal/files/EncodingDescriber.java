package org.momip.ui.editor.internal.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.momip.core.internal.text.Encodings;
import org.momip.language.ide.internal.files.Recognition;
import org.momip.language.internal.text.Limits;

/**
 * Finds a file's encoding by the rules of the command line, so that both read the same text, and keeps it on a save.
 */
public class EncodingDescriber implements ITextContentDescriber {
    private static final char UNDECODABLE = '\uFFFD';

    /** {@link #VALID}, {@link #INDETERMINATE} or {@link #INVALID}. */
    int judge(Supplier<Recognition> recognition) {
        return VALID;
    }

    @Override
    @NonNullByDefault({})
    public final int describe(InputStream contents, IContentDescription description) throws IOException {
        byte[] start = contents.readNBytes(Recognition.SAMPLE);
        int verdict = judge(() -> Recognition.of(start));
        if (description == null || verdict == INVALID) {
            return verdict;
        }
        // The platform knows no mark of UTF-32, whose decoder drops its own.
        boolean wide = Encodings.detect(start).name().startsWith("UTF-32");
        for (byte[] mark : List.of(
                IContentDescription.BOM_UTF_8, IContentDescription.BOM_UTF_16LE, IContentDescription.BOM_UTF_16BE)) {
            if (!wide && Arrays.equals(start, 0, Math.min(start.length, mark.length), mark, 0, mark.length)) {
                if (description.isRequested(IContentDescription.BYTE_ORDER_MARK)) {
                    description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark);
                }
                return verdict;
            }
        }
        if (description.isRequested(IContentDescription.CHARSET)) {
            byte[] whole =
                    new SequenceInputStream(new ByteArrayInputStream(start), contents).readNBytes(Limits.FILE_BYTES);
            description.setProperty(IContentDescription.CHARSET, lossless(whole).name());
        }
        return verdict;
    }

    /** Five bytes mean nothing in Windows-1252, and would be lost on a save. Latin-1 keeps every byte. */
    private static Charset lossless(byte[] bytes) {
        Charset encoding = Encodings.detect(bytes);
        return encoding.equals(Encodings.WINDOWS_1252) && new String(bytes, encoding).indexOf(UNDECODABLE) >= 0
                ? StandardCharsets.ISO_8859_1
                : encoding;
    }

    /** Asked before a save. With no answer the default applies, UTF-8, which holds whatever was typed. */
    @Override
    @NonNullByDefault({})
    public final int describe(Reader contents, IContentDescription description) throws IOException {
        boolean saving = description != null && description.isRequested(IContentDescription.CHARSET);
        StringBuilder read = new StringBuilder();
        char[] piece = new char[Recognition.SAMPLE];
        for (int count = 0;
                count >= 0 && (saving || read.length() < Recognition.SAMPLE);
                count = contents.read(piece)) {
            read.append(piece, 0, count);
        }
        String text = read.toString();
        int verdict = judge(() -> Recognition.of(text));
        if (description != null && saving && verdict != INVALID) {
            kept(text).ifPresent(encoding -> description.setProperty(IContentDescription.CHARSET, encoding));
        }
        return verdict;
    }

    /**
     * The encoding that the text was opened in, if the file would then be read as this text again. The platform does
     * not say which file it is saving, so that is told by the text.
     */
    private static Optional<String> kept(String text) {
        return OpenFiles.buffers().stream()
                .filter(buffer -> buffer.getDocument().getLength() == text.length()
                        && buffer.getDocument().get().equals(text))
                .max(Comparator.comparing(ITextFileBuffer::isDirty))
                .map(EncodingDescriber::encodingOf)
                .filter(Charset::isSupported)
                .filter(encoding -> {
                    byte[] bytes = text.getBytes(Charset.forName(encoding));
                    return new String(bytes, lossless(bytes)).equals(text);
                });
    }

    /** Plain "UTF-16" writes the high byte first, whichever order the file had. */
    private static String encodingOf(ITextFileBuffer buffer) {
        String encoding = String.valueOf(buffer.getEncoding());
        if (!encoding.equals(StandardCharsets.UTF_16.name())) {
            return encoding;
        }
        try (InputStream file = buffer.getFileStore().openInputStream(EFS.NONE, null)) {
            return Arrays.equals(file.readNBytes(2), IContentDescription.BOM_UTF_16LE) ? "x-UTF-16LE-BOM" : encoding;
        } catch (CoreException | IOException gone) {
            return encoding;
        }
    }

    @Override
    @NonNullByDefault({})
    public final QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}
