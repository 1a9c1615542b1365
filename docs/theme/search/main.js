// In place of MkDocs' script, whose worker and request a browser refuses in a page from the file system.
(async () => {
  const results = document.getElementById("mkdocs-search-results");
  if (!results) return;
  const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const load = (src) => new Promise((onload) => document.head.append(element("script", { src, onload })));
  await Promise.all([load("search/lunr.js"), load("search/index.js")]);

  const sections = searchIndex.docs.filter((each) => each.location.includes("#"));
  const pageOf = (section) => searchIndex.docs.find((each) => each.location === section.location.split("#")[0]);
  lunr.tokenizer.separator = new RegExp(searchIndex.config.separator);
  const index = lunr(function () {
    this.field("title", { boost: 3 });
    this.field("text");
    sections.forEach((section, id) => this.add({ ...section, id }));
  });

  const input = document.getElementById("mkdocs-search-query");
  function search() {
    // As plain words: in lunr's own syntax, --rpm would be an error.
    const words = lunr.tokenizer(input.value).map(lunr.trimmer).map(String).filter(Boolean);
    const found = words.length ? index.query((query) => query.term(words)).slice(0, 30) : [];
    results.replaceChildren(found.length ? "" : "No results.");
    for (const section of found.map((each) => sections[each.ref])) {
      const title = [...new Set([pageOf(section).title, section.title])].join(": ");
      const start = Math.max(section.text.toLowerCase().indexOf(words[0]) - 60, 0);
      results.appendChild(element("h3")).append(element("a", { href: section.location, textContent: title }));
      results.append(element("p", { textContent: `${start ? "…" : ""}${section.text.slice(start, start + 200)}…` }));
    }
  }
  input.value = new URLSearchParams(location.search).get("q") ?? "";
  input.addEventListener("input", search);
  search();
})();
