package io.troymm.guice;

import com.google.inject.Binding;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.MapBinderBinding;
import com.google.inject.multibindings.MultibinderBinding;
import com.google.inject.multibindings.MultibindingsTargetVisitor;
import com.google.inject.multibindings.OptionalBinderBinding;
import com.google.inject.spi.DefaultBindingTargetVisitor;
import com.google.inject.spi.LinkedKeyBinding;
import com.google.inject.spi.ProviderKeyBinding;
import io.troymm.api.plugin.Plugin;
import io.troymm.cost.CostProvider;
import io.troymm.dynamics.DynamicsProvider;
import io.troymm.intensity.KernelProvider;
import io.troymm.solver.SolverProvider;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Collects the plugins that an injector and its parents bind, each once.
 *
 * <p>Guice makes a new instance for each unscoped binding, so one plugin can arrive as several
 * objects. Two of one class and id are the same plugin if they are equal, if their bindings lead to
 * one key, or if their class takes no arguments that could set them apart.
 */
final class BoundPlugins {
  private static final List<Class<? extends Plugin<?>>> SERVICES =
      List.of(
          DynamicsProvider.class, KernelProvider.class, CostProvider.class, SolverProvider.class);

  private record Bound(Plugin<?> plugin, Key<?> source) {
    boolean isSameAs(Bound other) {
      Class<?> type = plugin.getClass();
      return type == other.plugin.getClass()
          && plugin.id().equals(other.plugin.id())
          && (plugin.equals(other.plugin)
              || source.equals(other.source)
              || Arrays.stream(type.getDeclaredConstructors())
                  .allMatch(constructor -> constructor.getParameterCount() == 0));
    }
  }

  private final Injector injector;

  /** The binding in force for the keys of each {@code OptionalBinder}, its default's included. */
  private final Map<Key<?>, Binding<?>> inForce = new HashMap<>();

  private final List<Bound> found = new ArrayList<>();

  private BoundPlugins(Injector injector) {
    this.injector = injector;
  }

  static List<Plugin<?>> of(Injector injector) {
    BoundPlugins plugins = new BoundPlugins(injector);
    List<Binding<?>> bindings = new ArrayList<>();
    for (Injector level = injector; level != null; level = level.getParent()) {
      for (Binding<?> binding : level.getBindings().values()) {
        binding.acceptTargetVisitor(plugins.new OptionalBinders());
      }
      for (Class<? extends Plugin<?>> service : SERVICES) {
        bindings.addAll(level.findBindingsByType(TypeLiteral.get(service)));
      }
    }
    bindings.forEach(plugins::add);
    return plugins.found.stream().<Plugin<?>>map(Bound::plugin).toList();
  }

  private void add(Binding<?> binding) {
    if (inForce.getOrDefault(binding.getKey(), binding).getProvider().get()
        instanceof Plugin<?> plugin) {
      Bound bound = new Bound(plugin, source(binding));
      if (found.stream().noneMatch(bound::isSameAs)) {
        found.add(bound);
      }
    }
  }

  /** Follows aliases to the key that makes the instance. */
  private Key<?> source(Binding<?> alias) {
    Binding<?> binding = inForce.getOrDefault(alias.getKey(), alias);
    if (binding instanceof LinkedKeyBinding<?> link) {
      return source(injector.getBinding(link.getLinkedKey()));
    }
    return binding instanceof ProviderKeyBinding<?> provided
        ? provided.getProviderKey()
        : binding.getKey();
  }

  private final class OptionalBinders extends DefaultBindingTargetVisitor<Object, @Nullable Void>
      implements MultibindingsTargetVisitor<Object, @Nullable Void> {
    @Override
    public @Nullable Void visit(OptionalBinderBinding<?> optional) {
      Binding<?> fallback = optional.getDefaultBinding();
      Binding<?> chosen =
          optional.getActualBinding() != null ? optional.getActualBinding() : fallback;
      if (chosen != null) {
        inForce.put(optional.getKey().ofType(chosen.getKey().getTypeLiteral()), chosen);
        if (fallback != null) {
          inForce.put(fallback.getKey(), chosen);
        }
      }
      return null;
    }

    @Override
    public @Nullable Void visit(MultibinderBinding<?> set) {
      return null;
    }

    @Override
    public @Nullable Void visit(MapBinderBinding<?> map) {
      return null;
    }
  }
}
