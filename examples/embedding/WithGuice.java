package example;

import com.google.inject.Guice;
import com.google.inject.Injector;
import io.troymm.api.Decision;
import io.troymm.api.Policy;
import io.troymm.guice.TroyModule;
import java.nio.file.Path;

/** Quotes the model file given as its argument, through Guice. */
public final class WithGuice {
  public static void main(String[] args) {
    Injector injector = Guice.createInjector(new TroyModule(Path.of(args[0])));
    Policy policy = injector.getInstance(Policy.class);

    Decision decision = policy.decide(policy.flat().withPosition("spot", 1000));
    decision.quotes().forEach(System.out::println);
    System.out.println(decision.hedgeRates());
  }
}
