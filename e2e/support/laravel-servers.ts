/** How a Laravel app is usually set up in nginx and Apache, with the additions that could disturb a site beside it. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** The inside of the app's server block. A `return` stands in for PHP. */
export const NGINX_APP = `
  root /nonexistent; index index.php; charset utf-8;
  add_header X-Frame-Options DENY; expires 30d;
  satisfy any; allow all;
  error_page 401 404 /index.php;
  location / { try_files $uri $uri/ /index.php?$query_string; }
  location ~ \\.php$ { return 200 "The app"; }
  location ~* \\.(js|css|svg|json|txt)$ { add_header Cache-Control public; }
  location ~ /\\.(?!well-known).* { deny all; }`;

/** A CGI script, which the tests' Apache runs in the place of PHP. */
export const APP_SCRIPT = "#!/bin/sh\nprintf 'Content-Type: text/plain\\n\\nThe app'\n";

const HTACCESS = `
<IfModule mod_rewrite.c>
  RewriteEngine On
  RewriteCond %{REQUEST_FILENAME} !-d
  RewriteCond %{REQUEST_URI} (.+)/$
  RewriteRule ^ %1 [L,R=301]
  RewriteCond %{REQUEST_FILENAME} !-d
  RewriteCond %{REQUEST_FILENAME} !-f
  RewriteRule ^ index.php [L]
</IfModule>
ErrorDocument 401 /index.php
ErrorDocument 404 /index.php
<IfModule mod_headers.c>
  <FilesMatch "\\.(js|css|json)$">
    Header set Cache-Control "public, max-age=600"
    Require all granted
  </FilesMatch>
</IfModule>
`;

/** Writes the app's `public/` folder. */
export function writeApacheApp(folder) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, ".htaccess"), HTACCESS);
  writeFileSync(join(folder, "index.php"), APP_SCRIPT, { mode: 0o755 });
}
