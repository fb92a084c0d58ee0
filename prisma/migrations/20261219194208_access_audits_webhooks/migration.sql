-- AlterTable
ALTER TABLE "cases"."User" ADD COLUMN     "passwordAvailable" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "payruns"."Webhook" ADD COLUMN     "secret" TEXT NOT NULL DEFAULT encode((uuid_send(gen_random_uuid()) || uuid_send(gen_random_uuid())), 'base64'::text);

-- AlterTable
ALTER TABLE "regulations"."CaseField" ADD COLUMN     "buildActions" JSONB NOT NULL DEFAULT '[]',
ADD COLUMN     "validateActions" JSONB NOT NULL DEFAULT '[]';

-- CreateTable
CREATE TABLE "cases"."ApiKey" (
    "id" SERIAL NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "name" TEXT NOT NULL,
    "tenantId" INTEGER,
    "readOnly" BOOLEAN NOT NULL,
    "hint" TEXT,
    "hash" TEXT NOT NULL,

    CONSTRAINT "ApiKey_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "cases"."UserPassword" (
    "userId" INTEGER NOT NULL,
    "hash" TEXT NOT NULL,

    CONSTRAINT "UserPassword_pkey" PRIMARY KEY ("userId")
);

-- CreateTable
CREATE TABLE "cases"."UserSession" (
    "hash" TEXT NOT NULL,
    "userId" INTEGER NOT NULL,
    "expires" BIGINT NOT NULL,

    CONSTRAINT "UserSession_pkey" PRIMARY KEY ("hash")
);

-- CreateTable
CREATE TABLE "platform"."RateWindow" (
    "key" TEXT NOT NULL,
    "ends" TIMESTAMPTZ NOT NULL,
    "count" INTEGER NOT NULL,

    CONSTRAINT "RateWindow_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "platform"."IdempotentRequest" (
    "key" TEXT NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "received" TIMESTAMPTZ NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "awaitedUntil" TIMESTAMPTZ NOT NULL,
    "answer" BYTEA,

    CONSTRAINT "IdempotentRequest_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "regulations"."Audit" (
    "id" SERIAL NOT NULL,
    "created" BIGINT NOT NULL,
    "content" JSONB NOT NULL,
    "scriptId" INTEGER,
    "lookupId" INTEGER,
    "lookupValueId" INTEGER,
    "caseId" INTEGER,
    "caseFieldId" INTEGER,
    "caseRelationId" INTEGER,
    "collectorId" INTEGER,
    "wageTypeId" INTEGER,
    "reportId" INTEGER,
    "reportParameterId" INTEGER,
    "reportTemplateId" INTEGER,

    CONSTRAINT "Audit_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "payruns"."JobWebhookReply" (
    "jobId" INTEGER NOT NULL,
    "requestHash" TEXT NOT NULL,
    "reply" TEXT NOT NULL,

    CONSTRAINT "JobWebhookReply_pkey" PRIMARY KEY ("jobId","requestHash")
);

-- CreateTable
CREATE TABLE "payruns"."WebhookMessage" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "webhookId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "actionName" TEXT NOT NULL,
    "receiverAddress" TEXT NOT NULL,
    "user" TEXT,
    "requestDate" BIGINT NOT NULL,
    "requestMessage" TEXT,
    "requestOperation" TEXT,
    "responseDate" BIGINT,
    "responseStatus" INTEGER NOT NULL,
    "responseMessage" TEXT,
    "delivery" TEXT NOT NULL,
    "attemptCount" INTEGER NOT NULL,
    "nextAttempt" BIGINT,

    CONSTRAINT "WebhookMessage_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "regulations"."ReportLog" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "reportName" TEXT,
    "reportDate" BIGINT,
    "key" TEXT,
    "user" TEXT,
    "message" TEXT,

    CONSTRAINT "ReportLog_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "ApiKey_hash_key" ON "cases"."ApiKey"("hash");

-- CreateIndex
CREATE INDEX "ApiKey_tenantId_idx" ON "cases"."ApiKey"("tenantId");

-- CreateIndex
CREATE INDEX "UserSession_userId_idx" ON "cases"."UserSession"("userId");

-- CreateIndex
CREATE INDEX "RateWindow_ends_idx" ON "platform"."RateWindow"("ends");

-- CreateIndex
CREATE INDEX "IdempotentRequest_received_idx" ON "platform"."IdempotentRequest"("received");

-- CreateIndex
CREATE INDEX "Audit_scriptId_idx" ON "regulations"."Audit"("scriptId");

-- CreateIndex
CREATE INDEX "Audit_lookupId_idx" ON "regulations"."Audit"("lookupId");

-- CreateIndex
CREATE INDEX "Audit_lookupValueId_idx" ON "regulations"."Audit"("lookupValueId");

-- CreateIndex
CREATE INDEX "Audit_caseId_idx" ON "regulations"."Audit"("caseId");

-- CreateIndex
CREATE INDEX "Audit_caseFieldId_idx" ON "regulations"."Audit"("caseFieldId");

-- CreateIndex
CREATE INDEX "Audit_caseRelationId_idx" ON "regulations"."Audit"("caseRelationId");

-- CreateIndex
CREATE INDEX "Audit_collectorId_idx" ON "regulations"."Audit"("collectorId");

-- CreateIndex
CREATE INDEX "Audit_wageTypeId_idx" ON "regulations"."Audit"("wageTypeId");

-- CreateIndex
CREATE INDEX "Audit_reportId_idx" ON "regulations"."Audit"("reportId");

-- CreateIndex
CREATE INDEX "Audit_reportParameterId_idx" ON "regulations"."Audit"("reportParameterId");

-- CreateIndex
CREATE INDEX "Audit_reportTemplateId_idx" ON "regulations"."Audit"("reportTemplateId");

-- CreateIndex
CREATE INDEX "WebhookMessage_webhookId_nextAttempt_id_idx" ON "payruns"."WebhookMessage"("webhookId", "nextAttempt", "id");

-- CreateIndex
CREATE INDEX "ReportLog_tenantId_idx" ON "regulations"."ReportLog"("tenantId");

-- AddForeignKey
ALTER TABLE "cases"."ApiKey" ADD CONSTRAINT "ApiKey_tenantId_fkey" FOREIGN KEY ("tenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "cases"."UserPassword" ADD CONSTRAINT "UserPassword_userId_fkey" FOREIGN KEY ("userId") REFERENCES "cases"."User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "cases"."UserSession" ADD CONSTRAINT "UserSession_userId_fkey" FOREIGN KEY ("userId") REFERENCES "cases"."User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."Audit" ADD CONSTRAINT "Audit_scriptId_fkey" FOREIGN KEY ("scriptId") REFERENCES "regulations"."Script"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."Audit" ADD CONSTRAINT "Audit_lookupId_fkey" FOREIGN KEY ("lookupId") REFERENCES "regulations"."Lookup"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."Audit" ADD CONSTRAINT "Audit_lookupValueId_fkey" FOREIGN KEY ("lookupValueId") REFERENCES "regulations"."LookupValue"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."Audit" ADD CONSTRAINT "Audit_caseId_fkey" FOREIGN KEY ("caseId") REFERENCES "regulations"."Case"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."Audit" ADD CONSTRAINT "Audit_caseFieldId_fkey" FOREIGN KEY ("caseFieldId") REFERENCES "regulations"."CaseField"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."Audit" ADD CONSTRAINT "Audit_caseRelationId_fkey" FOREIGN KEY ("caseRelationId") REFERENCES "regulations"."CaseRelation"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."Audit" ADD CONSTRAINT "Audit_collectorId_fkey" FOREIGN KEY ("collectorId") REFERENCES "regulations"."Collector"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."Audit" ADD CONSTRAINT "Audit_wageTypeId_fkey" FOREIGN KEY ("wageTypeId") REFERENCES "regulations"."WageType"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."Audit" ADD CONSTRAINT "Audit_reportId_fkey" FOREIGN KEY ("reportId") REFERENCES "regulations"."Report"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."Audit" ADD CONSTRAINT "Audit_reportParameterId_fkey" FOREIGN KEY ("reportParameterId") REFERENCES "regulations"."ReportParameter"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."Audit" ADD CONSTRAINT "Audit_reportTemplateId_fkey" FOREIGN KEY ("reportTemplateId") REFERENCES "regulations"."ReportTemplate"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payruns"."JobWebhookReply" ADD CONSTRAINT "JobWebhookReply_jobId_fkey" FOREIGN KEY ("jobId") REFERENCES "payruns"."PayrunJob"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payruns"."WebhookMessage" ADD CONSTRAINT "WebhookMessage_webhookId_fkey" FOREIGN KEY ("webhookId") REFERENCES "payruns"."Webhook"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."ReportLog" ADD CONSTRAINT "ReportLog_tenantId_fkey" FOREIGN KEY ("tenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- ISO text as ticks, or null for any other text. Text without a zone is UTC.
CREATE FUNCTION "platform"."ticks_of"(moment text) RETURNS bigint
LANGUAGE plpgsql STABLE STRICT SET timezone = 'UTC' AS $$
BEGIN
    IF moment !~ '^\d{4}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d(\.\d{1,7})?)?(Z|[+-]\d\d:\d\d)?)?$' THEN
        RETURN NULL;
    END IF;
    RETURN (extract(epoch FROM moment::timestamptz) * 10000000 + 621355968000000000)::bigint;
EXCEPTION WHEN data_exception THEN
    RETURN NULL;
END $$;
