// Points the sidebar's links at the present choice. The nodes stay, so a rerun loses neither a click nor the focus.

function follow(event) {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  openPage(event.currentTarget.href);
}

export default function ({ data, parentElement: host }) {
  for (const [k, link] of host.querySelectorAll("a").entries()) {
    link.setAttribute("href", data.hrefs.split(" ")[k]);
    link.setAttribute("aria-current", link.pathname === location.pathname ? "page" : "false");
    link.onclick = follow;
  }
}
