// Offers each figure as a file, without holding it in the page twice.
for (const link of document.querySelectorAll("a.svg")) {
  const svg = new XMLSerializer().serializeToString(link.closest("figure").querySelector("svg"));
  link.href = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
}
