package org.sylvasar.simulation.scatter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.contracts.stac.Item;

class ComparisonTest {
    @TempDir
    Path folder;

    @Test
    void aShootIsNearerToFullWaveWithItsNeedlesThanWithout() {
        Jobs jobs = new Jobs(folder);
        Item item = jobs.run("""
                solver: compare
                frequency_ghz: 1.5
                permittivity: [15, 5]
                cylinders: {pine: {height_m: 15, top_m: 0.05, needles: true}}
                cuts: {along: theta, theta_i_deg: 135, step_deg: 10}
                """);
        List<Double> errors = jobs
                .table("comparison.csv")
                .where(row -> row.text("channel").equals("hh"))
                .all()
                .stream()
                .map(row -> row.number("field_error"))
                .toList();
        assertThat(errors.getFirst()).isLessThan(0.2);
        assertThat(errors.getLast()).isGreaterThan(0.8);
        assertThat(item.assets())
                .containsKeys("amplitudes", "amplitudes-ica", "amplitudes-ica-without-needles", "cut-1");
        assertThat(jobs.document("convergence.json").at("/solves/1/residual").asDouble(1))
                .isLessThan(1e-4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,0,0,0,0,10,0.2|permittivity: [15, 5]|cylinder 1 is too thick",
                "0,0,0,0,0,50000,0.01|permittivity: [15, 5]|GB of memory, but Java may use",
                "0,0,0,0,0,1,0.001|permittivity: [15, 500]|beyond its limit of 100",
                "0,0,0,0,0,1,0.001|permittivity: 1|nothing scatters",
                "0,0,0,0,0,1,0.001|permittivity: 9;ground: {permittivity: 7}|free space only"
            })
    void whatIsBeyondTheSolverIsRefusedBeforeAnyFileIsWritten(String cylinder, String lines, String cause) {
        Jobs jobs = new Jobs(folder).with("one.csv", cylinder);
        assertThatThrownBy(() ->
                        jobs.run("solver: vie\nfrequency_ghz: 6\ncylinders: one.csv\nrotation: {incidence_deg: 45}\n"
                                + lines.replace(';', '\n')))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
        assertThat(folder.resolve("out/tree.png")).doesNotExist();
    }
}
