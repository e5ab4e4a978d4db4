const SLICES = 10;

/**
 * A time limit for a child process. It is counted in slices, so that a stretch in which the runner itself
 * is busy or suspended, and reads no output, costs the child one slice at most.
 */
export class Deadline {
  private readonly timer: NodeJS.Timeout;
  private slices = 0;

  constructor(milliseconds: number, onExpiry: () => void) {
    this.timer = setInterval(
      () => {
        if (++this.slices < SLICES) return;
        this.cancel();
        onExpiry();
      },
      Math.ceil(milliseconds / SLICES),
    );
  }

  restart(): void {
    this.slices = 0;
    this.timer.refresh();
  }

  cancel(): void {
    clearInterval(this.timer);
  }
}
