package io.troymm.guice;

import com.google.inject.AbstractModule;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import io.troymm.desk.Desk;
import io.troymm.desk.DeskBuilder;
import io.troymm.desk.Strategy;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

/**
 * Binds one {@link Desk}, which runs the {@link Strategy} that a {@link TroyModule} with a model
 * binds. The desk opens when it is first asked for, and the host closes it.
 *
 * @since 0.2.0
 */
public final class DeskModule extends AbstractModule {
  private final UnaryOperator<DeskBuilder> options;

  /** Creates the module for a desk that keeps a journal, and goes on from one that is there. */
  public DeskModule(Path journal) {
    this(builder -> builder.journal(journal));
  }

  /** Creates the module for a desk with any options. */
  public DeskModule(UnaryOperator<DeskBuilder> options) {
    this.options = options;
  }

  @Override
  protected void configure() {
    Provider<Strategy> strategy = getProvider(Strategy.class);
    Provider<Desk> desk = () -> options.apply(Desk.builder(strategy.get())).open();
    bind(Desk.class).toProvider(desk).in(Scopes.SINGLETON);
  }
}
