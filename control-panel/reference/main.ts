/** The page at /api/docs. */
import 'swagger-ui-dist/swagger-ui.css';
import SwaggerUI from 'swagger-ui-dist/swagger-ui-es-bundle.js';

SwaggerUI({
  dom_id: '#reference',
  url: '/api/v1/openapi.json',
  // By default Swagger UI sends the document to a validator on the internet.
  validatorUrl: null,
  deepLinking: true,
  defaultModelsExpandDepth: 0,
});
