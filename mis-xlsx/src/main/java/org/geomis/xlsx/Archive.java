package org.geomis.xlsx;

import static org.geomis.formats.io.Refusal.quote;
import static org.geomis.formats.io.Refusal.refuseIf;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import com.google.common.io.ByteStreams;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.geomis.formats.io.Refusal;

/** Looks into the zip file of a workbook, for what the reader does not tell. */
final class Archive {
    /** A full sheet of a million rows and twenty columns is a little smaller. */
    static final long MOST_BYTES = 1L << 30;

    private static final String RELATIONS = "xl/_rels/workbook.xml.rels";
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})");

    /** The first column of a merged cell, from 0, and its rows, from 1. */
    record Merge(int column, int firstRow, int lastRow) {}

    private Archive() {}

    static boolean isWorkbook(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.getEntry("xl/workbook.xml") != null;
        } catch (ZipException damaged) {
            return false;
        }
    }

    static boolean hasStyles(Path file) throws IOException {
        List<String> types = new ArrayList<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            scan(
                    zip,
                    "[Content_Types].xml",
                    "Override",
                    tag -> types.add(String.valueOf(tag.getAttributeValue(null, "ContentType"))));
        }
        return types.stream().anyMatch(type -> type.endsWith("spreadsheetml.styles+xml"));
    }

    /** Refuses a file that unpacks past the limit. The sizes that it states settle that at once, and are then held to. */
    static void checkSize(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<? extends ZipEntry> entries = zip.stream().toList();
            refuseIf(
                    entries.stream().mapToDouble(ZipEntry::getSize).sum() > MOST_BYTES,
                    "the workbook unpacks to more than the limit of " + (MOST_BYTES >> 20) + " MiB");
            refuseIf(
                    entries.stream().map(ZipEntry::getName).distinct().count() < entries.size(),
                    "the workbook is damaged: it has a part twice");
            for (ZipEntry entry : entries) {
                try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    long size = ByteStreams.exhaust(ByteStreams.limit(in, entry.getSize() + 1));
                    refuseIf(
                            size > entry.getSize(),
                            "the workbook unpacks to more than it states, and may pass the limit of "
                                    + (MOST_BYTES >> 20) + " MiB");
                    refuseIf(
                            in.getChecksum().getValue() != entry.getCrc(),
                            "the workbook is damaged, in " + quote(entry.getName()));
                }
            }
        } catch (ZipException | EOFException damaged) {
            throw new Refusal("this is no Excel workbook, or it is cut off or damaged");
        }
    }

    /** Returns the cells of a sheet that are merged over several rows, from the top. */
    static List<Merge> merges(Path file, String sheetId) throws IOException {
        List<Merge> merges = new ArrayList<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<String> parts = new ArrayList<>();
            scan(zip, RELATIONS, "Relationship", tag -> {
                if (sheetId.equals(tag.getAttributeValue(null, "Id"))) {
                    String target = String.valueOf(tag.getAttributeValue(null, "Target"));
                    parts.add(target.startsWith("/") ? target.substring(1) : "xl/" + target);
                }
            });
            for (String part : parts) {
                scan(zip, part, "mergeCell", tag -> {
                    Matcher range = RANGE.matcher(String.valueOf(tag.getAttributeValue(null, "ref")));
                    if (range.matches() && !range.group(2).equals(range.group(3))) {
                        int column = range.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1;
                        merges.add(
                                new Merge(column, Integer.parseInt(range.group(2)), Integer.parseInt(range.group(3))));
                    }
                });
            }
        }
        merges.sort(Comparator.comparingInt(Merge::firstRow));
        return merges;
    }

    private static void scan(ZipFile zip, String part, String element, Consumer<XMLStreamReader> action)
            throws IOException {
        ZipEntry entry = zip.stream()
                .filter(each -> each.getName().equalsIgnoreCase(part))
                .findFirst()
                .orElse(null);
        refuseIf(entry == null, "the workbook lacks its part " + quote(part));
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (InputStream in = zip.getInputStream(entry)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT
                        && xml.getLocalName().equals(element)) {
                    action.accept(xml);
                }
            }
        } catch (XMLStreamException malformed) {
            throw new Refusal("the workbook is damaged, in " + quote(part));
        }
    }
}
