package org.geomis.xlsx;

import static org.geomis.formats.Refusal.quote;
import static org.geomis.formats.Refusal.refuseIf;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.io.ByteStreams;
import com.google.common.io.CountingInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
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
import org.geomis.formats.Refusal;
import org.geomis.formats.io.BlockStream;
import org.geomis.formats.io.Limits;

/** Goes through all of a workbook's zip file before the reader does: to hold it to the limits, and for what the reader does not tell. */
final class Archive {
    /** A full sheet of a million rows and twenty columns is a little smaller. */
    static final long MOST_BYTES = 1L << 30;

    /** The reader makes room for the empty cells before a row's last, which take no bytes. */
    private static final long MOST_CELLS = 200_000_000;

    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):([A-Z]{1,3})(\\d{1,7})");

    /** A merged cell. Columns count from 0, and rows from 1. */
    record Merge(int firstColumn, int lastColumn, int firstRow, int lastRow) {}

    private final Path file;
    private final ListMultimap<String, Merge> merges = ArrayListMultimap.create();
    private final Map<String, String> sheetParts = new HashMap<>();
    private boolean styled;
    private boolean uncalculated;
    private long cells;
    private long rowWidth;

    /** The sizes that the file states may refuse it at once, and are then held to. */
    Archive(Path file) throws IOException {
        this.file = file;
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
                    InputStream stated = ByteStreams.limit(in, entry.getSize());
                    boolean wellFormed = scan(entry.getName().toLowerCase(Locale.ROOT), stated);
                    ByteStreams.exhaust(stated);
                    refuseIf(
                            in.read() >= 0,
                            "the workbook unpacks to more than it states, and may pass the limit of "
                                    + (MOST_BYTES >> 20) + " MiB");
                    refuseIf(
                            in.getChecksum().getValue() != entry.getCrc()
                                    || (!wellFormed && entry.getName().matches("(?is).*\\.(xml|rels)")),
                            "the workbook is damaged, in " + quote(entry.getName()));
                }
            }
        } catch (ZipException | EOFException damaged) {
            throw new Refusal("this is no Excel workbook, or it is cut off or damaged");
        }
    }

    static boolean isWorkbook(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.getEntry("xl/workbook.xml") != null;
        } catch (ZipException damaged) {
            return false;
        }
    }

    /** Returns whether a part is XML to its end. A sheet may have any name. */
    private boolean scan(String part, InputStream in) {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        CountingInputStream counted = new CountingInputStream(in);
        long[] tagEnd = {0};
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new BlockStream(counted) {
                @Override
                public int read(byte[] target, int offset, int length) throws IOException {
                    if (counted.getCount() - tagEnd[0] > Limits.RECORD_BYTES) {
                        throw Limits.tooLong("text in " + quote(part));
                    }
                    return source.read(target, offset, length);
                }
            });
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    tagEnd[0] = counted.getCount();
                    see(part, xml.getLocalName(), name -> Strings.nullToEmpty(xml.getAttributeValue(null, name)));
                }
            }
            return true;
        } catch (XMLStreamException malformed) {
            return false;
        }
    }

    private void see(String part, String element, UnaryOperator<String> attribute) {
        switch (element) {
            case "row" -> rowWidth = 0;
            case "c" -> {
                long width = Math.max(rowWidth + 1, column(attribute.apply("r")) + 1L);
                cells += width - rowWidth;
                rowWidth = width;
                refuseIf(
                        cells > MOST_CELLS,
                        "the workbook has more than the limit of 200 million cells, with the empty ones before each row's last");
            }
            case "mergeCell" -> {
                Matcher range = RANGE.matcher(attribute.apply("ref"));
                if (range.matches()) {
                    merges.put(
                            part,
                            new Merge(
                                    column(range.group(1)),
                                    column(range.group(3)),
                                    Integer.parseInt(range.group(2)),
                                    Integer.parseInt(range.group(4))));
                }
            }
            case "Relationship" -> {
                String target = attribute.apply("Target").toLowerCase(Locale.ROOT);
                if (part.equals("xl/_rels/workbook.xml.rels")) {
                    sheetParts.put(
                            attribute.apply("Id"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
                }
            }
            case "Override" -> styled |= attribute.apply("ContentType").endsWith("spreadsheetml.styles+xml");
            case "calcPr" -> uncalculated = attribute.apply("fullCalcOnLoad").matches("1|true");
            default -> {}
        }
    }

    /** Returns the column of a reference such as B7, from 0. */
    private static int column(String reference) {
        int number = 0;
        for (int at = 0; at < reference.length() && !Character.isDigit(reference.charAt(at)); at++) {
            number = reference.charAt(at) == '$'
                    ? number
                    : 26 * number + Ascii.toUpperCase(reference.charAt(at)) - 'A' + 1;
            refuseIf(number > Limits.COLUMNS, "the workbook has a cell beyond the limit of 16,384 columns");
        }
        return number - 1;
    }

    Path file() {
        return file;
    }

    /** Returns whether it has styles, without which it has no dates either. */
    boolean isStyled() {
        return styled;
    }

    /** Returns whether its writer left the formulas for Excel to work out, with 0 in their place. */
    boolean isUncalculated() {
        return uncalculated;
    }

    /** Returns the merged cells of a sheet, from the top. */
    List<Merge> merges(String sheetId) {
        return merges.get(sheetParts.getOrDefault(sheetId, "")).stream()
                .sorted(Comparator.comparingInt(Merge::firstRow))
                .toList();
    }
}
