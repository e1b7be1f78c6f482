package io.troymm.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.troymm.api.InvalidInputException;
import io.troymm.api.plugin.Plugin;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;

/** Finds providers on the module path, on the class path and in folders of jars. */
final class Discovery {
  private static final ClassLoader OWN = Discovery.class.getClassLoader();

  private Discovery() {}

  /**
   * Returns the thread's context class loader if it sees this copy of Troy, and otherwise Troy's
   * own. A thread of the common pool has the system loader, which cannot see Troy in a child
   * loader.
   */
  static ClassLoader hostLoader() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    try {
      if (context != null
          && Class.forName(Plugin.class.getName(), false, context) == Plugin.class) {
        return context;
      }
      return OWN;
    } catch (ClassNotFoundException | LinkageError e) {
      return OWN;
    }
  }

  /** Returns the providers that a host's loader sees, and those with other ids beside Troy. */
  static List<Installed> onPath(ClassLoader host) {
    List<Installed> found = through(host);
    if (!descendsFromOwn(host)) {
      List<Installed> beside = through(OWN);
      beside.removeIf(plugin -> found.stream().anyMatch(plugin::sharesIdWith));
      found.addAll(beside);
    }
    return found;
  }

  private static boolean descendsFromOwn(ClassLoader host) {
    ClassLoader parent = host.getParent();
    return host.equals(OWN) || (parent != null && descendsFromOwn(parent));
  }

  /** Returns what {@link ServiceLoader} finds through a class loader. */
  private static List<Installed> through(ClassLoader loader) {
    List<Installed> found = new ArrayList<>();
    for (Service<?> service : Service.ALL) {
      try {
        for (Plugin<?> plugin : ServiceLoader.load(service.type(), loader)) {
          found.add(Installed.of(service, plugin, Installed.originOf(plugin.getClass())));
        }
      } catch (ServiceConfigurationError | LinkageError e) {
        throw culprit(service, loader, e);
      }
    }
    return found;
  }

  /**
   * Returns the providers in the jars of a folder. The jars share one class loader, so a plugin's
   * libraries can lie beside it, and a modular jar works whether or not Troy is on the module path.
   */
  static List<Installed> inFolder(Path folder, ClassLoader parent) {
    if (!Files.isDirectory(folder)) {
      throw new InvalidInputException(
          folder + ": is not a folder; give one that holds plugin jars");
    }
    List<Path> jars = new ArrayList<>();
    List<URL> urls = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, "*.{jar,JAR}")) {
      entries.forEach(jars::add);
      Collections.sort(jars);
      for (Path jar : jars) {
        urls.add(jar.toUri().toURL());
      }
    } catch (IOException e) {
      throw new InvalidInputException(folder + ": cannot be listed: " + e, e);
    }
    // The loader stays open for as long as its plugins are in use.
    ClassLoader loader = new URLClassLoader(urls.toArray(new URL[0]), parent);
    List<Installed> found = new ArrayList<>();
    for (Path jar : jars) {
      try (JarFile contents = new JarFile(jar.toFile())) {
        for (Service<?> service : Service.ALL) {
          for (String name : declaredIn(contents, service)) {
            found.add(instantiate(service, name, loader, jar.toString()));
          }
        }
      } catch (IOException | InvalidModuleDescriptorException e) {
        throw new InvalidInputException(jar + ": is not a readable jar: " + e.getMessage(), e);
      }
    }
    if (found.isEmpty() && !jars.isEmpty()) {
      throw new InvalidInputException(
          folder + ": none of " + jars + " declares a plugin, by `provides` or META-INF/services");
    }
    return found;
  }

  private static Set<String> declaredIn(JarFile jar, Service<?> service) throws IOException {
    Set<String> names = new LinkedHashSet<>();
    ZipEntry descriptor = jar.getEntry("module-info.class");
    if (descriptor != null) {
      try (InputStream bytes = jar.getInputStream(descriptor)) {
        for (ModuleDescriptor.Provides provides : ModuleDescriptor.read(bytes).provides()) {
          if (provides.service().equals(service.type().getName())) {
            names.addAll(provides.providers());
          }
        }
      }
    }
    ZipEntry listing = jar.getEntry(service.listing());
    if (listing != null) {
      names.addAll(listedIn(jar.getInputStream(listing)));
    }
    return names;
  }

  private static List<String> listedIn(InputStream listing) throws IOException {
    try (listing) {
      return new String(listing.readAllBytes(), UTF_8)
          .lines()
          .map(line -> line.replaceFirst("#.*", "").replace("\uFEFF", "").strip())
          .filter(line -> !line.isEmpty())
          .toList();
    }
  }

  private static Installed instantiate(
      Service<?> service, String name, ClassLoader loader, String origin) {
    Plugin<?> plugin;
    try {
      plugin = service.type().cast(instance(Class.forName(name, true, loader)));
    } catch (ReflectiveOperationException | LinkageError | ClassCastException e) {
      throw Installed.broken(origin, name, e);
    }
    return Installed.of(service, plugin, origin);
  }

  private static Object instance(Class<?> type) throws ReflectiveOperationException {
    for (Method method : type.getMethods()) {
      if (method.getName().equals("provider")
          && method.getParameterCount() == 0
          && Modifier.isStatic(method.getModifiers())) {
        return method.invoke(null);
      }
    }
    return type.getConstructor().newInstance();
  }

  /** Finds the jar behind a failure of {@link ServiceLoader}, whose message names only a class. */
  private static InvalidInputException culprit(
      Service<?> service, ClassLoader loader, Error error) {
    try {
      for (URL listing : Collections.list(loader.getResources(service.listing()))) {
        String origin =
            listing.getPath().replaceFirst("^file:", "").replaceFirst("!?/META-INF/.*", "");
        for (String name : listedIn(listing.openStream())) {
          if (String.valueOf(error.getMessage()).contains(name) || !loads(name, loader)) {
            return Installed.broken(origin, name, error);
          }
        }
      }
      for (ServiceLoader.Provider<?> provider :
          ServiceLoader.load(service.type(), loader).stream().toList()) {
        String name = provider.type().getName();
        if (String.valueOf(error.getMessage()).contains(name)) {
          return Installed.broken(Installed.originOf(provider.type()), name, error);
        }
      }
    } catch (IOException | ServiceConfigurationError | LinkageError e) {
      error.addSuppressed(e);
    }
    return new InvalidInputException("a " + service.noun() + " plugin is broken: " + error, error);
  }

  private static boolean loads(String name, ClassLoader loader) {
    try {
      Class.forName(name, false, loader);
      return true;
    } catch (ClassNotFoundException | LinkageError e) {
      return false;
    }
  }
}
