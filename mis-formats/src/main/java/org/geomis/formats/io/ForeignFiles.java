package org.geomis.formats.io;

import com.google.common.collect.ImmutableList;
import java.util.regex.Pattern;
import org.geomis.formats.Refusal;

/** Well-known kinds of file that the command does not read, and what to make of each instead. */
final class ForeignFiles {
    /** Enough for every signature below. */
    static final int SIGNATURE_BYTES = 64;

    private static final String TEXT = "(\357\273\277)?";
    private static final String ZIP = "PK\3\4";
    private static final String OGR = "; convert it with ogr2ogr -f GeoJSON -t_srs EPSG:4326";

    /** The first match counts. A kind that shares its signature with others is told by its extension too. */
    private static final ImmutableList<Kind> KINDS = ImmutableList.of(
            new Kind(ZIP, "xlsb", "a binary Excel workbook; save it as .xlsx"),
            new Kind(
                    ZIP + ".{26}(\\[Content_Types|xl/|docProps/|_rels/)",
                    "",
                    "an Office file, and no text; a workbook is --format xlsx"),
            new Kind(ZIP, "ods", "an OpenDocument spreadsheet; save it as .xlsx or CSV"),
            new Kind(ZIP, "kmz", "a KMZ file" + OGR),
            new Kind(ZIP, "shp\\.zip|shz", "a zipped Shapefile" + OGR),
            new Kind(ZIP, "", "a zip archive or a spreadsheet; unpack it, or save it as .xlsx or CSV"),
            new Kind(
                    "\320\317\21\340",
                    "",
                    "an old or encrypted Excel spreadsheet, or another Office file; save it as .xlsx or CSV"),
            new Kind("PAR1[\\x00\\x15]", "", "a Parquet file; export it as CSV or JSON Lines"),
            new Kind("ARROW1\\x00", "", "an Arrow or Feather file; export it as CSV or JSON Lines"),
            new Kind("\\x00\\x00'\n", "", "a Shapefile" + OGR),
            new Kind("[\\x03\\x04\\x83].[\\x01-\\x0c]", "dbf", "the dBASE table of a Shapefile" + OGR),
            new Kind("SQLite format 3", "", "an SQLite database, and no text; a GeoPackage is --format gpkg"),
            new Kind("fgb\\x03", "", "a FlatGeobuf file" + OGR),
            new Kind(TEXT + "<", "kml", "a KML file" + OGR),
            new Kind(TEXT + "<", "gpx", "a GPX file" + OGR),
            new Kind(TEXT + "<(\\?xml|kml|gpx)\\b", "", "XML; export it as CSV or GeoJSON"),
            new Kind(TEXT + "\\{\\s*\"type\"\\s*:\\s*\"Topology\"", "", "TopoJSON" + OGR),
            new Kind("BAM\\x01", "", "a BAM file; make BED of it with bedtools bamtobed"),
            new Kind("CRAM[\\x01-\\x04]", "", "a CRAM file; make BED of it with bedtools bamtobed"),
            new Kind("@(HD\tVN|SQ\tSN):", "", "a SAM file; make BED of it with samtools view -b and bedtools bamtobed"),
            new Kind("BCF[\\x02\\x04]", "", "a BCF file; make VCF of it with bcftools view"),
            new Kind("\353\362\211\207", "", "a bigBed file; make BED of it with bigBedToBed"),
            new Kind("&\374\217\210", "", "a bigWig file; make BED of it with bigWigToBedGraph"),
            new Kind("%PDF-", "", "a PDF file; export the data as CSV"),
            new Kind("BZh[1-9]1AY", "", "compressed with bzip2; unpack it, or use gzip"),
            new Kind("\3757zX", "", "compressed with xz; unpack it, or use gzip"),
            new Kind("\\(\265/\375", "", "compressed with zstd; unpack it, or use gzip"));

    private record Kind(String signature, String extensions, String words) {
        boolean matches(String head, String file) {
            return Pattern.compile(signature, Pattern.DOTALL).matcher(head).lookingAt()
                    && (extensions.isEmpty() || file.matches("(?is).*\\.(" + extensions + ")"));
        }
    }

    private ForeignFiles() {}

    /** Refuses such a file; {@code head} has a character for each of its first bytes. */
    static void refuse(String head, String file) {
        for (Kind kind : KINDS) {
            if (kind.matches(head, file)) {
                throw new Refusal("this is " + kind.words);
            }
        }
    }
}
