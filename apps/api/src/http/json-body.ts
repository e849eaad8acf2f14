import type { Readable } from 'node:stream';
import { Refusal } from '@fisc/domain';
import BigNumber from 'bignumber.js';
import type { FastifyInstance } from 'fastify';

const JSON_LIMIT = 16 * 2 ** 20;

/** A body past the limit is read on and thrown away up to here, so that its sender gets to hear the refusal. */
const DRAIN_LIMIT = 32 * JSON_LIMIT;

const UTF8 = new TextDecoder('utf-8', { fatal: true });
const MAY_ROUND = /[:,[]\s*-?(?:[\d.]{17}|[\d.]+[eE])/;
/** Past its own range, bignumber.js also reads a tiny number as zero. */
const VAST_EXPONENT = /[eE][+-]?0*[1-9]\d{3}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** JSON.parse would read 1.0000000000000001 as 1. Such a number is made infinite, which every field refuses. */
function withoutRounding(text: string): string {
  return text.replace(STRING_OR_NUMBER, (token) => {
    if (token.startsWith('"')) return token;
    const isExact =
      token.length < 100 && !VAST_EXPONENT.test(token) && new BigNumber(token).isEqualTo(String(Number(token)));
    return isExact ? token : '1e999';
  });
}

function parseJson(bytes: Buffer): unknown {
  try {
    const text = UTF8.decode(bytes);
    const value: unknown = JSON.parse(text);
    return MAY_ROUND.test(text) ? JSON.parse(withoutRounding(text)) : value;
  } catch (error) {
    // The parser's own message quotes the text, which may hold a TIN.
    const place = /at position \d+/.exec(String(error))?.[0];
    const fault = error instanceof TypeError ? 'UTF-8 text' : `well-formed JSON${place ? ` ${place}` : ''}`;
    throw new Refusal('INVALID_REQUEST', `The body is not ${fault}.`);
  }
}

function read(body: Readable, done: (error: Refusal | undefined, bytes?: Buffer) => void): void {
  const chunks: Buffer[] = [];
  let size = 0;
  body.on('data', (chunk: Buffer) => {
    size += chunk.length;
    if (size <= JSON_LIMIT) chunks.push(chunk);
    else if (size > DRAIN_LIMIT) body.destroy();
  });
  body.on('error', () => done(new Refusal('INVALID_REQUEST', 'The body was cut short.')));
  body.on('end', () => {
    if (size > JSON_LIMIT)
      done(new Refusal('TOO_LARGE', `The body has ${size} bytes, and JSON may have ${JSON_LIMIT}.`));
    else done(undefined, chunks.length > 1 ? Buffer.concat(chunks) : chunks[0]);
  });
}

/**
 * Reads a body as JSON, whatever type it claims, in place of Fastify's parsers. An empty one is no body. A route
 * whose config says `takesFile` is left to read its own.
 */
export function readBodies(server: FastifyInstance): void {
  const methods = ['POST', 'PUT', 'DELETE', 'PATCH'];
  for (const method of methods) server.addHttpMethod(method, { hasBody: false, overrideExisting: true });
  server.addHook('preValidation', (request, _reply, done) => {
    if (!methods.includes(request.method) || 'takesFile' in request.routeOptions.config) {
      done();
      return;
    }
    read(request.raw, (refusal, bytes) => {
      try {
        request.body = bytes && parseJson(bytes);
      } catch (error) {
        done(error as Refusal);
        return;
      }
      done(refusal);
    });
  });
}
