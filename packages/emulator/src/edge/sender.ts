/** The official SDK that sent a request, or our own client, as far as the request says. */
export type Sender = 'c#' | 'python' | 'js' | 'matlab' | 'wellhead' | 'unknown';

export function senderOf(request: Request): Sender {
  const agent = request.headers.get('X-Artesian-Agent') ?? '';
  // Not anchored, since Python's header opens with a stray quote.
  const sdk = /ArtesianSDK-(C#|Python|JS|Matlab)(?!\w)/i.exec(agent)?.[1];
  if (sdk) return sdk.toLowerCase() as Sender;
  return /wellhead/i.test(agent) ? 'wellhead' : 'unknown';
}
