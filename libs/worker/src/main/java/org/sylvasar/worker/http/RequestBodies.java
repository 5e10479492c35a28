package org.sylvasar.worker.http;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.contracts.Json;

/** Reads small bodies. The server's own limit is that of an upload, and would not protect the heap. */
public final class RequestBodies {
    private static final int LARGEST_BYTES = 1 << 20;
    private static final String NAME = "the request";

    private RequestBodies() {}

    public static <T> T json(InputStream body, Class<T> type) {
        return Json.read(bytes(body), type, NAME);
    }

    /** From query parameters of the form {@code KEY=VALUE}. */
    public static Map<String, String> settings(List<String> pairs) {
        Map<String, String> settings = new TreeMap<>();
        for (String pair : pairs) {
            int equals = pair.indexOf('=');
            if (equals < 1) {
                throw new InvalidInputException("set", "'" + pair + "' is not KEY=VALUE");
            }
            settings.put(pair.substring(0, equals), pair.substring(equals + 1));
        }
        return settings;
    }

    public static byte[] bytes(InputStream body) {
        try {
            byte[] bytes = body.readNBytes(LARGEST_BYTES + 1);
            if (bytes.length > LARGEST_BYTES) {
                throw Problems.tooLarge(NAME, "is larger than the limit of " + LARGEST_BYTES + " bytes");
            }
            return bytes;
        } catch (IOException e) {
            throw new InvalidInputException(NAME, "broke off", e);
        }
    }
}
