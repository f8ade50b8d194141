import { randomUUID } from 'node:crypto';
import type { Handler } from './http';

const POLICY = [
  "default-src 'self'",
  // React writes style attributes, and the preview of a mail, which inherits this policy, has nothing else.
  "style-src 'self' 'unsafe-inline'",
  // An imported product's pictures stay where they were until they are copied.
  "img-src 'self' data: https: http:",
  "object-src 'none'",
  "base-uri 'none'",
  // The way to a provider's page is a navigation by script, which this does not govern.
  "form-action 'self'",
  "frame-ancestors 'none'",
].join('; ');

/** Tells browsers what the shop's replies may do. It is here because a Next middleware would slow every request. */
export function withSecurityHeaders(dev: boolean, next: Handler): Handler {
  // In development, React rebuilds the server's stack traces with eval.
  const scripts = dev ? "'self' 'unsafe-eval'" : "'self'";
  return (request, response) => {
    const policy = `script-src ${scripts} 'nonce-${randomUUID()}'; ${POLICY}`;
    // Next reads the nonce from the request, and gives it to its own scripts.
    request.headers['content-security-policy'] = policy;
    response.setHeader('content-security-policy', policy);
    response.setHeader('x-content-type-options', 'nosniff');
    response.setHeader('x-frame-options', 'DENY');
    // Tracking and invitation links carry a token.
    response.setHeader('referrer-policy', 'same-origin');
    return next(request, response);
  };
}
