const SHOP_SETTING =
  /^(PORT|HOST|BASE_URL|DATA_DIR|DATABASE_\w+|DEMO|RATE_LIMIT|TRUSTED_PROXIES|ALLOW_PRIVATE_ADDRESSES|CORS_ORIGINS|MODULES_\w+|PROCESS_ROLE|METRICS_KEY|OTEL_\w+|SMTP_URL|MAIL_FROM|LOG_LEVEL|STRIPE_\w+|PG[A-Z]+)$/;

/** Drops the user's own settings from this process and its children, so that no test reaches a real shop. */
export function forgetShopSettings() {
  for (const name of Object.keys(process.env)) {
    if (SHOP_SETTING.test(name)) Reflect.deleteProperty(process.env, name);
  }
}
