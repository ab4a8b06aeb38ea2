export const log = `# started 09:00
GET /home 85
GET /basket 640
GET /search 1200

POST /pay 910
GET /about 40`;
