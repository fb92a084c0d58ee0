export interface Part {
  stop(): Promise<void>;
  readonly exited?: Promise<unknown>;
}

/** The started parts of a platform, which stop in reverse order. */
export class Parts {
  private readonly started: Part[] = [];
  private readonly firstFailure = Promise.withResolvers<string>();
  private readonly firstStopRequest = Promise.withResolvers<undefined>();
  private stopping: Promise<void> | undefined;

  /** Settles if a part ends without being asked to. */
  get failure(): Promise<string> {
    return this.firstFailure.promise;
  }

  get stopRequest(): Promise<void> {
    return this.firstStopRequest.promise;
  }

  requestStop(): void {
    this.firstStopRequest.resolve(undefined);
  }

  add<Started extends Part>(name: string, part: Started): Started {
    this.started.push(part);
    void part.exited?.then(() => {
      if (!this.stopping) this.firstFailure.resolve(`${name} has ended unexpectedly`);
    });
    return part;
  }

  stop(): Promise<void> {
    return (this.stopping ??= this.stopInOrder());
  }

  private async stopInOrder(): Promise<void> {
    const faults: unknown[] = [];
    for (const part of this.started.toReversed()) await part.stop().catch((error: unknown) => faults.push(error));
    if (faults.length > 0) throw faults[0];
  }
}
