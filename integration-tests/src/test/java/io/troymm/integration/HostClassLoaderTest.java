package io.troymm.integration;

import static org.assertj.core.api.Assertions.assertThat;

import io.troymm.api.plugin.Plugin;
import io.troymm.config.Plugins;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Troy in a class loader of its own, as in an application server, called from any thread. */
class HostClassLoaderTest {
  private static final ClassLoader PLATFORM = ClassLoader.getPlatformClassLoader();

  @TempDir Path folder;
  private URLClassLoader spi;
  private URLClassLoader troy;

  @BeforeEach
  void loadTroy() throws IOException {
    spi = loader("troy-{api,numerics,*-spi}.jar", PLATFORM);
    troy = loader("*.jar", spi);
  }

  @AfterEach
  void closeTroy() throws IOException {
    troy.close();
    spi.close();
  }

  @Test
  void theBuiltInPluginsAreFoundWhateverTheContextLoaderSees() throws Exception {
    ClassLoader anotherTroy = getClass().getClassLoader();
    for (ClassLoader context : List.of(PLATFORM, anotherTroy, spi, troy)) {
      assertThat(ids("dynamics", context)).containsExactly("brownian", "nested-ou", "ou");
    }
  }

  @Test
  void aPluginThatOnlyTheContextLoaderSeesIsFoundToo() throws Exception {
    URL[] jar = {kernelJar().toUri().toURL()};
    for (ClassLoader parent : List.of(spi, troy)) {
      try (URLClassLoader context = new URLClassLoader(jar, parent)) {
        assertThat(ids("kernels", context)).containsExactly("exponential", "faulty", "logistic");
        assertThat(ids("dynamics", context)).contains("ou");
      }
    }
  }

  @Test
  void aFolderOfPluginsSeesTroyWhereTheContextLoaderDoesNot() throws Exception {
    assertThat(ids("kernels", PLATFORM, kernelJar().getParent())).contains("faulty");
  }

  private Path kernelJar() throws IOException {
    return PluginJars.kernel(folder.resolve("plugins/own.jar"), BrokenPluginTest.PROVIDER);
  }

  private static URLClassLoader loader(String jars, ClassLoader parent) throws IOException {
    List<URL> urls = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(Shell.LIB, jars)) {
      for (Path file : files) {
        urls.add(file.toUri().toURL());
      }
    }
    return new URLClassLoader(urls.toArray(new URL[0]), parent);
  }

  private List<Object> ids(String kind, ClassLoader context, Path... folders)
      throws ReflectiveOperationException {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(context);
    try {
      Class<?> type = troy.loadClass(Plugins.class.getName());
      Object plugins = type.getMethod("discover", Path[].class).invoke(null, (Object) folders);
      List<Object> ids = new ArrayList<>();
      for (Object plugin : (List<?>) type.getMethod(kind).invoke(plugins)) {
        ids.add(troy.loadClass(Plugin.class.getName()).getMethod("id").invoke(plugin));
      }
      return ids;
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
