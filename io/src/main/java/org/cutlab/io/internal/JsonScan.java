package org.cutlab.io.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.cutlab.core.InputException;
import org.jspecify.annotations.Nullable;

/** Passes over JSON text without building anything, so that what is too large is refused in little memory. */
final class JsonScan {
    private static final JsonFactory FACTORY = new JsonFactory();

    private JsonScan() {}

    /** The text of a key of the outermost object. The rest of the text is not looked at. */
    static Optional<String> find(String text, String key) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                parser.nextToken();
                if (parser.currentName().equals(key)) {
                    return Optional.ofNullable(parser.getValueAsString());
                }
                parser.skipChildren();
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.empty(); // Whoever reads the text names its fault.
        }
    }

    static void requireWithin(String text, String source, int tokens, int entries, int characters) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            for (int count = 1; parser.nextToken() != null; count++) {
                if (count > tokens) {
                    throw tooLarge(parser, source, tokens + " keys, values and brackets");
                }
                if (parser.getParsingContext().getEntryCount() > entries) {
                    throw tooLarge(parser, source, entries + " entries in a list");
                }
                if (parser.currentToken() == JsonToken.VALUE_STRING && parser.getTextLength() > characters) {
                    throw tooLarge(parser, source, characters + " characters in a text");
                }
                if (parser.getParsingContext().getNestingDepth() > Limits.NESTING) {
                    throw tooLarge(parser, source, Limits.NESTING + " levels of nesting");
                }
            }
        } catch (JsonProcessingException e) {
            throw invalid(e, source);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Jackson's message, less its advice to programmers. */
    static InputException invalid(JsonProcessingException e, String source) {
        String cause = e.getOriginalMessage()
                .replaceAll("(?s)\\s*\\(?(start marker at|for \\w+ starting at) \\[Source.*", "")
                .replaceAll("(?s)(: enable| \\(not recognized as one since| \\(bound as) .*", "")
                .replaceAll(", from `[^`]*`", "");
        return new InputException(source + place(e.getLocation()) + ": not valid JSON: " + cause, e);
    }

    private static InputException tooLarge(JsonParser parser, String source, String limit) {
        return new InputException(source + place(parser.currentTokenLocation()) + ": past the limit of " + limit);
    }

    private static String place(@Nullable JsonLocation at) {
        return at == null ? "" : ", line " + at.getLineNr() + ", column " + at.getColumnNr();
    }
}
