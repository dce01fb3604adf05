// Calls to the server. Addresses are relative, so the page also works under a proxy's prefix.

import { query } from "./links.js";

export class Failure extends Error {
  constructor({ code, message }) {
    super(message);
    this.code = code;
  }
}

const keepLongIntegers = (_, value, context) =>
  Number.isInteger(value) && !Number.isSafeInteger(value) ? BigInt(context.source) : value;

async function call(address, options) {
  let response, data;
  try {
    response = await fetch(address, options);
    data = JSON.parse(await response.text(), keepLongIntegers);
  } catch {
    throw new Failure({ code: "no_reply", message: "The server didn't answer. Is 'rulebook serve' still running?" });
  }
  if (!response.ok) throw new Failure(data.error);
  return data;
}

export const get = (path, parameters = {}) => call(path + query(parameters));

export const ask = (question, body) =>
  call(`v1/ask/${encodeURIComponent(question)}`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
  });

/** For what a view can do without: null in place of the server's refusal. */
export const optional = (promise) =>
  promise.catch((error) => {
    if (error instanceof Failure) return null;
    throw error;
  });
