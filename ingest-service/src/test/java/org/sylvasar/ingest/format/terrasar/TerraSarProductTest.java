package org.sylvasar.ingest.format.terrasar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sylvasar.contracts.scene.Polarisation;
import org.sylvasar.contracts.scene.Radiometry;
import org.sylvasar.ingest.Fixtures;
import org.sylvasar.ingest.Ingested;
import org.sylvasar.ingest.Mutations;
import org.sylvasar.ingest.geometry.Pass;
import org.sylvasar.testing.Reference;
import org.sylvasar.testing.Tool;

class TerraSarProductTest {
    private static final String LEVEL1 = """
            <?xml version="1.0" encoding="UTF-8"?>
            <level1Product>
            <productComponents><imageData layerIndex="1"><polLayer>HH</polLayer>
            <file><location><path>IMAGEDATA</path><filename>IMAGE_HH.cos</filename></location></file>
            </imageData></productComponents>
            <productInfo><missionInfo><relOrbit>88</relOrbit></missionInfo>
            <acquisitionInfo><imagingMode>SM</imagingMode><lookDirection>RIGHT</lookDirection></acquisitionInfo>
            <productVariantInfo><productVariant>SSC</productVariant></productVariantInfo>
            <imageDataInfo><imageRaster><numberOfRows>4</numberOfRows><numberOfColumns>6</numberOfColumns>
            <rowSpacing>1e-8</rowSpacing><columnSpacing>2.5e-4</columnSpacing></imageRaster></imageDataInfo>
            <sceneInfo><start><timeUTC>2020-01-01T10:00:00.000000Z</timeUTC></start>
            <rangeTime><firstPixel>4e-3</firstPixel></rangeTime></sceneInfo></productInfo>
            <instrument><radarParameters><centerFrequency>9.65e9</centerFrequency></radarParameters></instrument>
            <calibration><calibrationConstant><polLayer>HH</polLayer><calFactor>0.25</calFactor></calibrationConstant></calibration>
            <platform><orbit>ORBIT</orbit></platform>
            </level1Product>
            """;
    private static final String STATE = """
            <stateVec><timeUTC>2020-01-01T%s:00</timeUTC><posX>%d</posX><posY>%d</posY><posZ>%d</posZ>
            <velX>%d</velX><velY>%d</velY><velZ>%d</velZ></stateVec>
            """;
    private static final String COMPONENT = """
            <component><name>cossc_annotation_%1$s</name><instrument><satIDs>%1$s-1</satIDs></instrument>
            <file><location><path>.</path><name>%1$s1_SAR/%1$s1_SAR.xml</name></location></file></component>
            """;

    @TempDir
    Path temporary;

    /** Sample (row, col) is base + 10·row + col − j·col. The first and the last column are not valid. */
    private static Path image(Path folder, int version, int base) {
        int lineBytes = 4 * (Fixtures.COLS + 2);
        ByteBuffer bytes = ByteBuffer.allocate(lineBytes * (Fixtures.ROWS + 4));
        IntStream.of(
                        bytes.capacity(),
                        1,
                        Fixtures.COLS,
                        Fixtures.ROWS,
                        1,
                        lineBytes,
                        Fixtures.ROWS + 4,
                        0x43534152,
                        version)
                .forEach(bytes::putInt);
        bytes.position(4 * lineBytes);
        for (int row = 0; row < Fixtures.ROWS; row++) {
            bytes.putInt(2).putInt(Fixtures.COLS - 1);
            for (int col = 0; col < Fixtures.COLS; col++) {
                IntStream.of(base + 10 * row + col, -col)
                        .forEach(part ->
                                bytes.putShort(version == 1 ? (short) part : Float.floatToFloat16((float) part)));
            }
        }
        Fixtures.write(folder.resolve("IMAGEDATA/IMAGE_HH.cos"), bytes.array());
        Fixtures.write(folder.resolve(folder.getFileName() + ".xml"), LEVEL1.replace("ORBIT", Fixtures.orbit(STATE)));
        return folder;
    }

    private Path pair(String mode) {
        Path folder = temporary.resolve("TDM1_SAR");
        image(folder.resolve("TSX1_SAR"), 2, 100);
        image(folder.resolve("TDX1_SAR"), 2, 200);
        Fixtures.write(folder.resolve("TDM1_SAR.xml"), """
                <cossc_product><productComponents>%s%s</productComponents>
                <commonAcquisitionInfo><cooperativeMode>%s</cooperativeMode><inSARmasterID>SAT2</inSARmasterID>
                <satelliteIDsat1>TSX-1</satelliteIDsat1><satelliteIDsat2>TDX-1</satelliteIDsat2>
                </commonAcquisitionInfo></cossc_product>
                """.formatted(
                        COMPONENT.formatted("TSX"), COMPONENT.formatted("TDX"), mode));
        return folder;
    }

    @Test
    void singleImageIsCalibratedToBetaNoughtWithinItsValidColumns() {
        Ingested ssc = Ingested.read(image(temporary.resolve("TSX1_SAR"), 1, 100), temporary);

        assertThat(ssc.scene().radiometry()).isEqualTo(Radiometry.BETA0);
        assertThat(ssc.sample(0, Polarisation.HH, 3, 1)).containsExactly(65.5f, -0.5f);
        assertThat(ssc.sample(0, Polarisation.HH, 3, 4)).containsExactly(67f, -2f);
        assertThat(ssc.sample(0, Polarisation.HH, 3, 0)[0]).isNaN();
        assertThat(ssc.sample(0, Polarisation.HH, 3, 5)[0]).isNaN();
    }

    @Test
    @Reference
    void gdalReadsTheSameSamplesFromTheFixture() {
        Path cosar = image(temporary.resolve("TSX1_SAR"), 1, 100).resolve("IMAGEDATA/IMAGE_HH.cos");

        assertThat(Tool.run("gdallocationinfo", "-valonly", cosar, 4, 3).strip())
                .isEqualTo("134+-4i");
    }

    @Test
    void pairOfHalfFloatsHasTheNamedSatelliteAsItsReference() {
        Ingested cossc = Ingested.read(pair("bistatic"), temporary);

        assertThat(cossc.format()).isEqualTo("TanDEM-X CoSSC");
        assertThat(cossc.sample(0, Polarisation.HH, 0, 2)).containsExactly(101f, -1f);
        assertThat(cossc.sample(1, Polarisation.HH, 0, 2)).containsExactly(51f, -1f);
    }

    @ParameterizedTest
    @CsvSource({"bistatic, true", "pursuit monostatic, false"})
    void secondaryIsCoregisteredAndBringsItsOrbitAndMode(String mode, boolean bistatic) {
        Pass secondary = Fixtures.draft(TerraSarProduct.COSSC, pair(mode), temporary)
                .passes()
                .getLast();

        assertThat(secondary.bistatic()).isEqualTo(bistatic);
        assertThat(secondary.coregistered()).isTrue();
        assertThat(secondary.imaging().lineIntervalS()).isEqualTo(2.5e-4);
        assertThat(secondary.imaging().rangeM(1)).isCloseTo(599_584.916 + 1.499, within(1e-3));
    }

    private Path imageWithoutStateVectors(String name) {
        Path folder = image(temporary.resolve(name), 1, 100);
        Fixtures.write(folder.resolve(name + ".xml"), LEVEL1.replace("ORBIT", ""));
        return folder;
    }

    @Test
    void imageWithAnUnfitOrbitKeepsItsPixelsAndWarnsOnce() {
        Ingested ssc = Ingested.read(imageWithoutStateVectors("TSX1_SAR"), temporary);

        assertThat(ssc.sample(0, Polarisation.HH, 3, 1)).containsExactly(65.5f, -0.5f);
        assertThat(ssc.scene().geolocation()).isNull();
        assertThat(ssc.scene().warnings()).singleElement().asString().contains("is not used", "state vectors");
    }

    @Test
    void manifestReplacesAnUnfitOrbitAndTheProductKeepsItsTiming() {
        imageWithoutStateVectors("TSX1_SAR");
        Fixtures.write(
                temporary.resolve("orbit.csv"),
                "time,x,y,z,vx,vy,vz\n" + Fixtures.orbit("2020-01-01T%s:00Z,%d,%d,%d,%d,%d,%d\n"));
        Fixtures.write(
                temporary.resolve("delivery.yaml"),
                "site_height_m: 0\nacquisitions: [{path: TSX1_SAR, orbit: orbit.csv}]");

        Ingested ssc = Ingested.read(temporary, temporary);

        assertThat(ssc.scene().geolocation()).isNotNull();
        assertThat(ssc.scene().warnings()).isEmpty();
    }

    @Test
    void secondaryWithAnUnfitOrbitIsNotTakenToBeCoregistered() {
        image(temporary.resolve("first"), 1, 100);
        imageWithoutStateVectors("second");
        Fixtures.write(temporary.resolve("delivery.yaml"), "acquisitions: [{path: first}, {path: second}]");

        Ingested.assertRefused(temporary, temporary).hasMessageStartingWith("acquisition 2: cannot be co-registered");
    }

    @Test
    void annotationCannotNameAFileOutsideTheDelivery() {
        Path folder = image(temporary.resolve("TSX1_SAR"), 1, 100);
        Fixtures.write(folder.resolve("TSX1_SAR.xml"), LEVEL1.replace("IMAGEDATA", "../other"));

        Ingested.assertRefused(folder, temporary).hasMessageContaining("leads outside the delivery");
    }

    @Test
    void damagedPairEndsInAResultOrARefusal() {
        Mutations.assertSurvived(pair("bistatic"), temporary, 60, "TDM1_SAR.xml", "TDX1_SAR.xml", ".cos");
    }
}
