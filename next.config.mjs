/** @type {import('next').NextConfig} */
const config = {
  agentRules: false,
  poweredByHeader: false,
  // Types are the job of `npm run check`; a merchant's start should not wait for them.
  typescript: { ignoreBuildErrors: true },
  // Streamed in behind the page, the title would go missing for a moment at each refresh.
  htmlLimitedBots: /.*/,
  turbopack: { root: import.meta.dirname },
  experimental: {
    // Loading every page at the start takes time and memory, and most are the back office's.
    preloadEntriesOnStart: false,
    // A running shop reads no source maps, and CI keeps no cache.
    turbopackSourceMaps: process.env.NODE_ENV === 'development',
    turbopackFileSystemCacheForBuild: !process.env.CI,
  },
};

export default config;
