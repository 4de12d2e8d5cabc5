package io.github.circdiag.testing;

import java.util.Optional;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Fixes every property's seed. {@code -Dseed} picks another, and {@code -Dtries} sets the number of tries. */
public final class SeededHook implements AroundPropertyHook {
    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        context.attributes().setSeed(System.getProperty("seed", "1"));
        context.attributes().setAfterFailure(AfterFailureMode.PREVIOUS_SEED);
        Optional.ofNullable(Integer.getInteger("tries")).ifPresent(context.attributes()::setTries);
        return property.execute();
    }

    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }
}
