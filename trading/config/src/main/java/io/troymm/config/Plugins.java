package io.troymm.config;

import io.troymm.api.Checks;
import io.troymm.api.InvalidInputException;
import io.troymm.api.plugin.Plugin;
import io.troymm.api.plugin.TableFormat;
import io.troymm.cost.CostProvider;
import io.troymm.dynamics.DynamicsProvider;
import io.troymm.intensity.KernelProvider;
import io.troymm.solver.SolverProvider;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The plugins that a model file can name. Immutable; ids are unique within a kind. */
public final class Plugins {
  private final List<Installed> installed;

  private Plugins(List<Installed> installed) {
    for (int i = 0; i < installed.size(); i++) {
      Installed later = installed.get(i);
      for (Installed earlier : installed.subList(0, i)) {
        if (earlier.sharesIdWith(later)) {
          throw new InvalidInputException(
              ("two " + later.service().noun() + " plugins have the id \"" + later.id() + "\": ")
                  + (earlier.describe() + " and " + later.describe())
                  + "; remove one or change its id");
        }
      }
    }
    this.installed = List.copyOf(installed);
  }

  /**
   * Returns the plugins on the module path and the class path, and in the jars of any folders. The
   * paths are those of the loader that holds Troy and of the thread's context class loader.
   *
   * @throws InvalidInputException if one is broken or two share an id; the message names the jars
   */
  public static Plugins discover(Path... folders) {
    ClassLoader loader = Discovery.hostLoader();
    List<Installed> found = Discovery.onPath(loader);
    for (Path folder : folders) {
      found.addAll(Discovery.inFolder(folder, loader));
    }
    return new Plugins(found);
  }

  /** Returns these plugins and one more, which replaces any of its kind that has its id. */
  public Plugins with(Plugin<?> plugin) {
    return with(List.of(plugin));
  }

  /** Returns these plugins and more, each of which replaces any of its kind that has its id. */
  public Plugins with(Collection<? extends Plugin<?>> plugins) {
    List<Installed> added = new ArrayList<>();
    for (Plugin<?> plugin : plugins) {
      Service<?> service =
          Service.ALL.stream()
              .filter(candidate -> candidate.type().isInstance(plugin))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InvalidInputException(
                          plugin.getClass().getName()
                              + " implements none of the provider interfaces"));
      added.add(Installed.of(service, plugin, Installed.originOf(plugin.getClass())));
    }
    List<Installed> all = new ArrayList<>(installed);
    all.removeIf(old -> added.stream().anyMatch(old::sharesIdWith));
    all.addAll(added);
    return new Plugins(all);
  }

  /** Returns the dynamics plugins, by id. */
  public List<DynamicsProvider> dynamics() {
    return List.copyOf(byId(Service.DYNAMICS).values());
  }

  /** Returns one dynamics plugin. */
  public DynamicsProvider dynamics(String id) {
    return find(Service.DYNAMICS, id);
  }

  /** Returns the kernel plugins, by id. */
  public List<KernelProvider> kernels() {
    return List.copyOf(byId(Service.KERNEL).values());
  }

  /** Returns one kernel plugin. */
  public KernelProvider kernel(String id) {
    return find(Service.KERNEL, id);
  }

  /** Returns the cost plugins, by id. */
  public List<CostProvider> costs() {
    return List.copyOf(byId(Service.COST).values());
  }

  /** Returns one cost plugin. */
  public CostProvider cost(String id) {
    return find(Service.COST, id);
  }

  /** Returns the solver plugins, by id. */
  public List<SolverProvider> solvers() {
    return List.copyOf(byId(Service.SOLVER).values());
  }

  /** Returns one solver plugin. */
  public SolverProvider solver(String id) {
    return find(Service.SOLVER, id);
  }

  /**
   * Returns the formats of price files and quote logs, by id.
   *
   * @since 0.2.0
   */
  public List<TableFormat> formats() {
    return List.copyOf(byId(Service.FORMAT).values());
  }

  /** Returns the jar or folder that a plugin came from. */
  public String origin(Plugin<?> plugin) {
    for (Installed entry : installed) {
      if (entry.plugin().equals(plugin)) {
        return entry.origin();
      }
    }
    return Installed.originOf(plugin.getClass());
  }

  <P extends Plugin<?>> P find(Service<P> service, String id) {
    SortedMap<String, P> known = byId(service);
    P plugin = known.get(id);
    if (plugin == null) {
      throw new InvalidInputException(Checks.unknown(service.noun(), id, known.keySet()));
    }
    return plugin;
  }

  private <P extends Plugin<?>> SortedMap<String, P> byId(Service<P> service) {
    SortedMap<String, P> plugins = new TreeMap<>();
    for (Installed entry : installed) {
      if (entry.service().type() == service.type()) {
        plugins.put(entry.id(), service.type().cast(entry.plugin()));
      }
    }
    return plugins;
  }
}
