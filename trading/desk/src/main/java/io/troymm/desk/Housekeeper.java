package io.troymm.desk;

import io.troymm.desk.engine.Recorder;
import io.troymm.desk.engine.StatusLog;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** The desk's own thread, which does the work that must not delay a quote. */
final class Housekeeper implements Runnable {
  private static final long PAUSE_NANOS = Duration.ofMillis(10).toNanos();
  private static final long SYNC_NANOS = Duration.ofSeconds(1).toNanos();

  private final StatusLog log;
  private final Recorder recorder;
  private final Thread thread = new Thread(this, "troy-desk");
  private volatile boolean isStopped;

  private Housekeeper(StatusLog log, Recorder recorder) {
    this.log = log;
    this.recorder = recorder;
  }

  static Housekeeper start(StatusLog log, Recorder recorder) {
    Housekeeper housekeeper = new Housekeeper(log, recorder);
    housekeeper.thread.setDaemon(true);
    housekeeper.thread.start();
    return housekeeper;
  }

  @Override
  public void run() {
    long synced = System.nanoTime();
    while (!isStopped) {
      LockSupport.parkNanos(PAUSE_NANOS);
      boolean syncs = System.nanoTime() - synced >= SYNC_NANOS;
      recorder.drain(syncs);
      synced = syncs ? System.nanoTime() : synced;
      log.drain();
    }
    log.drain();
  }

  /** Returns once the last changes have been logged. */
  void stop() {
    isStopped = true;
    LockSupport.unpark(thread);
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
