package org.cutlab.related.internal.common;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cutlab.core.InputException;
import org.cutlab.core.Problem;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Fields;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.Spelling;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.io.internal.benchmark.InstanceText;
import org.cutlab.io.internal.table.Column;
import org.cutlab.io.internal.table.Tables;
import org.jspecify.annotations.Nullable;

/** A problem with one set of rules, whose instances are JSON files or tables that name it. */
public abstract class PlainProblem<I, P> implements Problem<I, P> {
    private static final String VARIANT = "standard";

    /** The tables of a folder or workbook. */
    protected abstract List<Tables.Table> tables();

    protected abstract List<Column> settings();

    /** Reads the fields beside {@code format}, {@code problem} and {@code name}, and throws the faults if there are any. */
    protected abstract I instance(Fields root, Faults faults, String name, boolean fromTables);

    /** The instance, if the JSON is in a format of others that the problem reads. */
    protected Optional<I> foreign(JsonNode json, Path file, ReadOptions options) {
        return Optional.empty();
    }

    /** The instance in a text that is not JSON. */
    protected I foreign(InstanceText text, Path file, ReadOptions options) {
        throw new InputException(file + ": not an instance of " + name()
                + "; expected a .json file, a folder of CSV tables or an .xlsx workbook");
    }

    @Override
    public I read(Path file, ReadOptions options) {
        Faults faults = new Faults();
        boolean tabular = Tables.recognises(file);
        if (!tabular && file.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
            throw new InputException(file + ": one table is not an instance; name the folder that holds "
                    + tables().stream().map(table -> table.name() + ".csv").collect(Collectors.joining(" and ")));
        }
        Fields root;
        if (tabular) {
            root = Tables.read(file, tables(), settings(), faults, options).root();
        } else {
            InstanceText text = InstanceText.read(file, options);
            if (!text.isJson()) {
                return foreign(text, file, options);
            }
            JsonNode json = text.json();
            Optional<I> foreign = foreign(json, file, options);
            if (foreign.isPresent()) {
                return foreign.get();
            }
            root = new Fields(json, file.toString(), faults);
        }
        root.requireFormat(1);
        if (!root.text("problem", name()).equals(name())) {
            throw new InputException(
                    file + ": holds a " + root.text("problem") + " instance, not a " + name() + " instance");
        }
        return instance(root, faults, root.text("name", TextFiles.stem(file)), tabular);
    }

    /** The fields with which every instance file begins. */
    protected ObjectNode heading(I instance) {
        return Json.object().put("format", 1).put("problem", name()).put("name", nameOf(instance));
    }

    /** Adds the checker's measures to a plan's fields. */
    protected ObjectNode withMeasures(ObjectNode json, I instance, @Nullable P plan) {
        if (plan != null) {
            check(instance, plan).parts().forEach(json.putObject("measures")::put);
        }
        return json;
    }

    @Override
    public List<String> variants() {
        return List.of(VARIANT);
    }

    @Override
    public boolean readsUnlabelled(Path file) {
        return false;
    }

    @Override
    public I withVariant(I instance, String variant) {
        if (!variant.equals(VARIANT)) {
            throw new InputException(Spelling.unknown("variant", variant, variants()));
        }
        return instance;
    }

    @Override
    public String variantOf(I instance) {
        return VARIANT;
    }
}
