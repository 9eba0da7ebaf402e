package org.momip.language.internal.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.momip.core.internal.text.Encodings;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.text.Cancellation;
import org.momip.language.internal.text.Limits;
import org.momip.language.internal.text.UnreadableFileException;

/**
 * What the spreadsheet library leaves undone with an .xlsx file: it checks neither the unpacked size nor the checksums,
 * and does not read the names of ranges.
 */
final class WorkbookArchive {
    private WorkbookArchive() {}

    /** Checks the archive, and gives the formula of each name, such as {@code Parts!$A$1:$C$9}. */
    static Map<String, String> namedRanges(byte[] bytes, Cancellation cancellation)
            throws IOException, XMLStreamException, UnreadableFileException {
        Map<String, String> ranges = new LinkedHashMap<>();
        // The library's own zip reader, so that both see the same entries.
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            long room = Limits.UNPACKED_BYTES;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                room -= checkedSize(zip, entry, room, cancellation);
                if (entry.getName().toLowerCase(Locale.ROOT).endsWith("workbook.xml")) {
                    try (InputStream part = zip.getInputStream(entry)) {
                        readNames(part, ranges);
                    }
                }
            }
        }
        return ranges;
    }

    /** The size that an entry states may be false, so the bytes are counted. */
    private static long checkedSize(ZipFile zip, ZipArchiveEntry entry, long room, Cancellation cancellation)
            throws IOException, UnreadableFileException {
        CRC32 checksum = new CRC32();
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        try (InputStream part = zip.getInputStream(entry)) {
            for (int count = part.read(buffer); count >= 0; count = part.read(buffer)) {
                cancellation.check();
                checksum.update(buffer, 0, count);
                size += count;
                if (size > room) {
                    throw new UnreadableFileException(
                            DiagnosticCode.SIZE_LIMIT,
                            "unpacked, the workbook exceeds the size limit of " + Limits.spell(Limits.UNPACKED_BYTES)
                                    + " bytes; copy the table to a workbook of its own");
                }
            }
        }
        if (checksum.getValue() != entry.getCrc()) {
            throw new IOException("a checksum is wrong");
        }
        return size;
    }

    private static void readNames(InputStream workbook, Map<String, String> ranges)
            throws XMLStreamException, IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // From bytes, the JDK's parser would print a fault of the encoding.
        XMLStreamReader xml =
                factory.createXMLStreamReader(new StringReader(Encodings.decode(workbook.readAllBytes())));
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT
                    && xml.getLocalName().equals("definedName")) {
                String name = String.valueOf(xml.getAttributeValue(null, "name"));
                // A name of the whole workbook wins over one of a single sheet. Those with this prefix are Excel's own.
                boolean local = xml.getAttributeValue(null, "localSheetId") != null;
                if (!name.startsWith("_xl") && !(local && ranges.containsKey(name))) {
                    ranges.put(name, xml.getElementText().strip());
                }
            }
        }
    }
}
