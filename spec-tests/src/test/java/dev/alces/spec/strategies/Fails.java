package dev.alces.spec.strategies;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** The property must fail, with a message that holds each of these texts. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@AddLifecycleHook(Fails.Hook.class)
@interface Fails {
  String[] value();

  /** Turns the expected failure into a success. */
  final class Hook implements AroundPropertyHook {
    /** Outside the kit's own hook, and inside the one that reports. */
    @Override
    public int aroundPropertyProximity() {
      return -15;
    }

    @Override
    public PropertyExecutionResult aroundProperty(
        PropertyLifecycleContext context, PropertyExecutor property) throws Throwable {
      PropertyExecutionResult result = property.execute();
      assertThat(result.throwable().map(Throwable::getMessage).orElse("the property passed"))
          .contains(context.targetMethod().getAnnotation(Fails.class).value());
      return result.mapToSuccessful();
    }
  }
}
