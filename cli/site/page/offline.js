// Hands the site to its service worker, which serves it from then on, with or without a network.

export async function keepForOffline() {
  // Plain HTTP and some private windows allow none. The page then works as long as the network does.
  await navigator.serviceWorker?.register("service_worker.js").catch(() => {});
}
