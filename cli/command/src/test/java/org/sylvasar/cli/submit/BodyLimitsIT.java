package org.sylvasar.cli.submit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sylvasar.cli.stack.EmbeddedStack;
import org.sylvasar.cli.stack.SharedStack;

/** Routes that take less than an upload may hold. */
class BodyLimitsIT {

    @ParameterizedTest
    @CsvSource({
        "POST, /api/v1/submissions, 1",
        "POST, /api/v1/simulations/job.yaml, 1",
        "PUT, /api/v1/models/large, 1",
        "POST, /stac/search, 4",
        "POST, /api/v1/stands/any/height, 64"
    })
    void oneByteOverTheLimitIsRefused(String method, String route, int mebibytes)
            throws IOException, InterruptedException {
        EmbeddedStack stack = SharedStack.get();
        HttpRequest request = HttpRequest.newBuilder(stack.url().resolve(route))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Authorization", "Bearer " + stack.token())
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofByteArray(new byte[(mebibytes << 20) + 1]))
                .build();
        try (HttpClient client = HttpClient.newHttpClient()) {
            HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
            assertThat(response.statusCode()).isEqualTo(413);
            assertThat(response.body()).contains("larger than " + mebibytes + " MiB");
        }
    }
}
