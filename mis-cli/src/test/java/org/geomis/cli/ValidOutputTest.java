package org.geomis.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tools of each field accept what the command writes. */
class ValidOutputTest {
    private static final String VCF = """
            ##fileformat=VCFv4.2
            ##contig=<ID=1>
            #CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO
            1\t100\trs1;rs=9\tACGT\tA\t50\t.\t.
            1\t101\trs2\tC\tT\t10\t.\t.
            """;
    private static final String GFF = """
            ##gff-version 3
            ##sequence-region c1 1 99
            c1\ts\tgene\t1\t9\t5\t+\t.\tID=a%2Cb;lane=3
            c1\ts\tgene\t5\t20\t1\t+\t.\tID=c
            """;

    @TempDir
    Path directory;

    private Path select(Path input, String options, String output) {
        Run.of(
                        "",
                        "select " + options,
                        input,
                        "-o",
                        directory.resolve(output),
                        "--rejected",
                        directory.resolve("rejected-" + output))
                .ok();
        return directory.resolve(output);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(directory.resolve(name), text);
    }

    @Test
    void bcftoolsSortsVcfAfterOneRunAndAfterTwo() throws Exception {
        Path once = select(write("in.vcf", VCF), "--lanes 1 --id ID --weight QUAL", "once.vcf.gz");
        Path twice = select(once, "--lanes 1", "twice.vcf");
        Run.of("", "verify --lanes 1", once, twice).ok();
        String sorted = Tools.run("bcftools", "sort", twice)
                + Tools.run("bcftools", "sort", directory.resolve("rejected-once.vcf.gz"));
        assertTrue(
                sorted.contains("\tlane=1;lane_2=1\n")
                        && sorted.contains("\tblocked_by=rs1%3Brs%3D9\n")
                        && !sorted.contains("[W::"),
                sorted);
    }

    @Test
    void genometoolsValidatesGff() throws Exception {
        Path chosen = select(write("in.gff3", GFF), "--lanes 1 --id ID --weight score", "out.gff3");
        Path rejected = directory.resolve("rejected-out.gff3");
        assertTrue(Files.readString(chosen).endsWith("lane=3;lane_2=1\n")
                && Files.readString(rejected).endsWith("ID=c;blocked_by=a%2Cb\n"));
        assertEquals("input is valid GFF3\n", Tools.run("gt", "gff3validator", chosen, rejected));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bed", "gff"})
    void tabixIndexesGzippedFeatures(String format) throws Exception {
        Path chosen = select(write("in." + format, format.equals("bed") ? "c1\t0\t9\n" : GFF), "", "out.gz");
        Tools.run("tabix", "-p", format, chosen);
        assertEquals(1, Tools.run("tabix", chosen, "c1:2-3").lines().count());
    }

    @Test
    void gdalFindsAFieldOfAFeatureThatHadNoProperties() throws Exception {
        Path chosen = select(write("in.geojson", """
                {"type":"FeatureCollection","features":[{"type":"Feature","properties":null,"geometry":{"type":"Point","coordinates":[7,47]}}]}"""), "--zoom 6 --size 20 --anchor left,right", "out.geojson");
        assertTrue(Tools.run("ogrinfo", "-al", chosen).contains("anchor (String) = left"));
    }

    @Test
    void gdalReadsBackItsOwnWorkbook() throws Exception {
        Path book = directory.resolve("in.xlsx");
        Tools.run(
                "ogr2ogr",
                book,
                write(
                        "in.csv",
                        "name,start,end\n=1+1,2027-03-01 09:00:00,2027-03-01 11:00:00\nb,2027-03-01 10:00:00,2027-03-01 10:30:00\n"),
                "-oo",
                "AUTODETECT_TYPE=YES");
        assertEquals(
                List.of("name,start,end,lane", "=1+1,2027/03/01 09:00:00,2027/03/01 11:00:00,1"),
                Tools.run(
                                "ogr2ogr",
                                "-f",
                                "CSV",
                                "-lco",
                                "STRING_QUOTING=IF_NEEDED",
                                "/vsistdout/",
                                select(book, "--lanes 1 --weight length", "out.xlsx"))
                        .lines()
                        .toList());
    }

    @Test
    void gdalReadsBackItsOwnGeoPackageThroughTheSpatialIndex() throws Exception {
        Path towns = write("in.csv", "WKT,name,people\nPOINT Z (10 50 1),Big,900\nPOINT Z (10.0001 50 2),Small,5\n");
        Path both = directory.resolve("in.gpkg");
        Tools.run("ogr2ogr", both, towns, "-a_srs", "EPSG:4326", "-nln", "towns", "-oo", "KEEP_GEOM_COLUMNS=NO");
        Tools.run(
                "ogr2ogr",
                "-update",
                both,
                towns,
                "-s_srs",
                "EPSG:4326",
                "-t_srs",
                "EPSG:25832",
                "-nln",
                "metres",
                "-oo",
                "KEEP_GEOM_COLUMNS=NO");
        Run.of("", "select --layer metres --zoom 8 --size 9", both).refused("not degrees");
        Path chosen = select(both, "--layer towns --zoom 4-8 --label name --weight people", "out.gpkg");
        String found = Tools.run("ogrinfo", chosen, "towns", "-spat", 9, 49, 11, 51);
        assertTrue(
                found.contains("Feature Count: 1")
                        && found.contains("minzoom (Integer) = 4")
                        && !found.contains("Small")
                        && !found.contains("Warning"),
                found);
        assertTrue(Tools.run("ogrinfo", "-so", chosen, "metres").contains("Feature Count: 2"));
    }

    @Test
    void genometoolsFindsEveryParent() throws Exception {
        Path genes = write("in.gff3", """
                ##gff-version 3
                ##sequence-region c1 1 99
                c1 s gene 1 50 . + . ID=a
                c1 s mRNA 1 50 . + . ID=a1;Parent=a
                c1 s exon 1 5 . + . Parent=a1
                c1 s exon 45 50 . + . Parent=a1
                ###
                c1 s gene 10 20 . + . ID=b
                c1 s mRNA 10 20 . + . ID=b1;Parent=b
                c1 s exon 10 12 . + . Parent=b1
                ###
                """.replaceAll("(?m)(?<=^c1.{0,40}) ", "\t"));
        Path chosen = select(genes, "", "out.gff3");
        assertEquals(
                "input is valid GFF3\n",
                Tools.run("gt", "gff3validator", chosen, directory.resolve("rejected-out.gff3")));
        assertEquals(
                1,
                Files.readAllLines(chosen).stream()
                        .filter(line -> line.contains("\tgene\t"))
                        .count());
    }
}
