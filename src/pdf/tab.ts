import type { CDPSession, Connection } from 'puppeteer-core';
import { required } from '../base/errors.js';

const POLICY =
  '<meta http-equiv="Content-Security-Policy" content="' +
  "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; base-uri 'none'; form-action 'none'" +
  '">';

/** A page of the browser in which no script of the document runs and no request is answered. */
export class Tab {
  private constructor(
    private readonly session: CDPSession,
    private readonly targetId: string,
  ) {}

  static async open(connection: Connection, onCrash: () => void): Promise<Tab> {
    const { targetId } = await connection.send('Target.createTarget', { url: 'about:blank' });
    const { sessionId } = await connection.send('Target.attachToTarget', { targetId, flatten: true });
    const session = required(connection.session(sessionId), 'a session with the page');
    session.on('Inspector.targetCrashed', onCrash);
    session.on('Fetch.requestPaused', ({ requestId }) => {
      session.send('Fetch.failRequest', { requestId, errorReason: 'Aborted' }).catch(() => undefined);
    });
    await Promise.all([
      session.send('Inspector.enable'),
      session.send('Fetch.enable'),
      session.send('Emulation.setScriptExecutionDisabled', { value: true }),
      session.send('Emulation.setEmulatedMedia', { media: 'print' }),
    ]);
    return new Tab(session, targetId);
  }

  async load(html: string): Promise<void> {
    const guarded = html.replace(/^\s*(?:<!doctype[^>]*>)?/i, (doctype) => doctype.trim() + POLICY);
    await this.session.send('Page.setDocumentContent', { frameId: this.targetId, html: guarded });
  }

  /** Runs one of railcalc's own functions in the page. */
  async run<Arguments extends unknown[], Result>(
    action: (...values: Arguments) => Result,
    ...values: Arguments
  ): Promise<Awaited<Result>> {
    const { result, exceptionDetails } = await this.session.send('Runtime.evaluate', {
      expression: `(${action.toString()})(...${JSON.stringify(values)})`,
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
    return result.value as Awaited<Result>;
  }

  async print({ tagged }: { tagged: boolean }): Promise<Buffer> {
    const { stream } = await this.session.send('Page.printToPDF', {
      preferCSSPageSize: true,
      printBackground: true,
      generateTaggedPDF: tagged,
      generateDocumentOutline: tagged,
      transferMode: 'ReturnAsStream',
    });
    const handle = required(stream, 'the stream of the PDF');
    const chunks: Buffer[] = [];
    for (let isDone = false; !isDone;) {
      const { data, base64Encoded, eof } = await this.session.send('IO.read', { handle, size: 1 << 22 });
      chunks.push(Buffer.from(data, base64Encoded ? 'base64' : 'utf8'));
      isDone = eof;
    }
    await this.session.send('IO.close', { handle });
    return Buffer.concat(chunks);
  }

  async close(): Promise<void> {
    await this.session.connection()?.send('Target.closeTarget', { targetId: this.targetId });
  }
}
