package com.example.desk;

import io.troymm.dynamics.DynamicsProvider;
import io.troymm.testkit.DynamicsContract;

class LeadingFuturesTest extends DynamicsContract {
  @Override
  protected DynamicsProvider provider() {
    return new LeadingFuturesProvider();
  }
}
