/** An example of plugins for Troy. It exports nothing. */
module com.example.desk {
  requires io.troymm.api;
  requires io.troymm.cost;
  requires io.troymm.dynamics;
  requires io.troymm.intensity;

  provides io.troymm.api.plugin.TableFormat with
      com.example.desk.TickLogFormat;
  provides io.troymm.cost.CostProvider with
      com.example.desk.ThinBookProvider;
  provides io.troymm.dynamics.DynamicsProvider with
      com.example.desk.LeadingFuturesProvider;
  provides io.troymm.intensity.KernelProvider with
      com.example.desk.PowerTailProvider;
}
