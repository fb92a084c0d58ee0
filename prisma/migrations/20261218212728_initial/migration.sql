-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "cases";

-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "payruns";

-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "platform";

-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "regulations";

-- CreateTable
CREATE TABLE "platform"."Parcel" (
    "id" UUID NOT NULL,
    "stored" TIMESTAMPTZ NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "content" TEXT NOT NULL,

    CONSTRAINT "Parcel_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "cases"."CaseRevision" (
    "tenantId" INTEGER NOT NULL,
    "revision" INTEGER NOT NULL,

    CONSTRAINT "CaseRevision_pkey" PRIMARY KEY ("tenantId")
);

-- CreateTable
CREATE TABLE "cases"."CaseChange" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "caseType" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "userId" INTEGER NOT NULL,
    "employeeId" INTEGER,
    "divisionId" INTEGER,
    "cancellationType" TEXT NOT NULL,
    "cancellationId" INTEGER,
    "cancellationDate" BIGINT,
    "reason" TEXT,
    "validationCaseName" TEXT,
    "forecast" TEXT,

    CONSTRAINT "CaseChange_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "cases"."CaseValue" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "caseChangeId" INTEGER NOT NULL,
    "revision" INTEGER NOT NULL,
    "cancelsId" INTEGER,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "divisionId" INTEGER,
    "employeeId" INTEGER,
    "caseName" TEXT,
    "caseNameLocalizations" JSONB,
    "caseFieldName" TEXT NOT NULL,
    "caseFieldNameLocalizations" JSONB,
    "caseSlot" TEXT,
    "caseSlotLocalizations" JSONB,
    "valueType" TEXT NOT NULL,
    "value" TEXT,
    "numericValue" DECIMAL,
    "culture" TEXT,
    "caseRelation" JSONB,
    "cancellationDate" BIGINT,
    "start" BIGINT,
    "end" BIGINT,
    "forecast" TEXT,
    "tags" JSONB NOT NULL,
    "attributes" JSONB,

    CONSTRAINT "CaseValue_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "cases"."CaseDocument" (
    "id" SERIAL NOT NULL,
    "caseValueId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "name" TEXT NOT NULL,
    "content" TEXT,
    "contentType" TEXT NOT NULL,

    CONSTRAINT "CaseDocument_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "cases"."DeletedCaseChange" (
    "id" INTEGER NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "employeeId" INTEGER,
    "caseName" TEXT NOT NULL,
    "storedRevision" INTEGER NOT NULL,
    "deletedRevision" INTEGER NOT NULL,

    CONSTRAINT "DeletedCaseChange_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "payruns"."PayrunJob" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "caseRevision" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "name" TEXT NOT NULL,
    "owner" TEXT,
    "tags" JSONB NOT NULL,
    "forecast" TEXT,
    "retroPayMode" TEXT NOT NULL,
    "jobResult" TEXT NOT NULL,
    "attributes" JSONB,
    "payrunId" INTEGER NOT NULL,
    "payrollId" INTEGER NOT NULL,
    "divisionId" INTEGER NOT NULL,
    "parentJobId" INTEGER,
    "employeeId" INTEGER,
    "jobStatus" TEXT NOT NULL,
    "cycleName" TEXT NOT NULL,
    "cycleStart" BIGINT NOT NULL,
    "cycleEnd" BIGINT NOT NULL,
    "periodName" TEXT NOT NULL,
    "periodStart" BIGINT NOT NULL,
    "periodEnd" BIGINT NOT NULL,
    "evaluationDate" BIGINT NOT NULL,
    "createdUserId" INTEGER NOT NULL,
    "createdReason" TEXT NOT NULL,
    "released" BIGINT,
    "releasedUserId" INTEGER,
    "releasedReason" TEXT,
    "processed" BIGINT,
    "processedUserId" INTEGER,
    "processedReason" TEXT,
    "finished" BIGINT,
    "finishedUserId" INTEGER,
    "finishedReason" TEXT,
    "totalEmployeeCount" INTEGER NOT NULL,
    "processedEmployeeCount" INTEGER NOT NULL,
    "jobStart" BIGINT NOT NULL,
    "jobEnd" BIGINT,
    "message" TEXT,
    "errorMessage" TEXT,
    "warnings" JSONB NOT NULL,

    CONSTRAINT "PayrunJob_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "payruns"."JobInput" (
    "jobId" INTEGER NOT NULL,
    "planHash" TEXT NOT NULL,
    "resultRevision" INTEGER NOT NULL,
    "facts" TEXT NOT NULL,
    "state" TEXT NOT NULL,
    "employeesAreNamed" BOOLEAN NOT NULL,
    "completedJobStatus" TEXT NOT NULL,
    "isStarted" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "JobInput_pkey" PRIMARY KEY ("jobId")
);

-- CreateTable
CREATE TABLE "payruns"."JobBatch" (
    "jobId" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "employeeIds" INTEGER[],
    "employees" TEXT NOT NULL,
    "summary" TEXT,

    CONSTRAINT "JobBatch_pkey" PRIMARY KEY ("jobId","position")
);

-- CreateTable
CREATE TABLE "payruns"."JobFailure" (
    "id" SERIAL NOT NULL,
    "jobId" INTEGER NOT NULL,
    "employeeIdentifier" TEXT NOT NULL,
    "message" TEXT NOT NULL,

    CONSTRAINT "JobFailure_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "payruns"."JobStatusChange" (
    "id" SERIAL NOT NULL,
    "jobId" INTEGER NOT NULL,
    "revision" INTEGER NOT NULL,
    "created" BIGINT NOT NULL,
    "jobStatus" TEXT NOT NULL,
    "userId" INTEGER,
    "reason" TEXT,

    CONSTRAINT "JobStatusChange_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "payruns"."ResultRevision" (
    "tenantId" INTEGER NOT NULL,
    "revision" INTEGER NOT NULL,

    CONSTRAINT "ResultRevision_pkey" PRIMARY KEY ("tenantId")
);

-- CreateTable
CREATE TABLE "payruns"."DeletedJob" (
    "id" INTEGER NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "divisionId" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "employeeIds" INTEGER[],
    "storedRevision" INTEGER NOT NULL,
    "deletedRevision" INTEGER NOT NULL,

    CONSTRAINT "DeletedJob_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "payruns"."Plan" (
    "tenantId" INTEGER NOT NULL,
    "hash" TEXT NOT NULL,
    "content" TEXT NOT NULL,

    CONSTRAINT "Plan_pkey" PRIMARY KEY ("tenantId","hash")
);

-- CreateTable
CREATE TABLE "payruns"."PlanLookup" (
    "tenantId" INTEGER NOT NULL,
    "hash" TEXT NOT NULL,
    "content" TEXT NOT NULL,

    CONSTRAINT "PlanLookup_pkey" PRIMARY KEY ("tenantId","hash")
);

-- CreateTable
CREATE TABLE "payruns"."ResultLayout" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "hash" TEXT NOT NULL,
    "content" JSONB NOT NULL,

    CONSTRAINT "ResultLayout_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "payruns"."PackedResult" (
    "id" BIGSERIAL NOT NULL,
    "jobId" INTEGER NOT NULL,
    "employeeId" INTEGER NOT NULL,
    "created" BIGINT NOT NULL,
    "layoutId" INTEGER,
    "culture" TEXT,
    "amounts" DECIMAL[],
    "details" TEXT,

    CONSTRAINT "PackedResult_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "payruns"."JobSequence" (
    "id" SERIAL NOT NULL,
    "isFinished" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "JobSequence_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "payruns"."ScheduledJob" (
    "sequenceId" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "invocation" TEXT NOT NULL,
    "state" TEXT NOT NULL DEFAULT 'Waiting',
    "jobId" INTEGER,
    "error" TEXT,

    CONSTRAINT "ScheduledJob_pkey" PRIMARY KEY ("sequenceId","position")
);

-- CreateTable
CREATE TABLE "cases"."Tenant" (
    "id" SERIAL NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "identifier" TEXT NOT NULL,
    "culture" TEXT,
    "calendar" TEXT,
    "attributes" JSONB,

    CONSTRAINT "Tenant_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "cases"."User" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "identifier" TEXT NOT NULL,
    "firstName" TEXT NOT NULL,
    "lastName" TEXT NOT NULL,
    "culture" TEXT,
    "userType" TEXT NOT NULL,
    "attributes" JSONB,

    CONSTRAINT "User_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "cases"."Division" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "name" TEXT NOT NULL,
    "nameLocalizations" JSONB,
    "culture" TEXT,
    "calendar" TEXT,
    "attributes" JSONB,

    CONSTRAINT "Division_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "cases"."Employee" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "identifier" TEXT NOT NULL,
    "firstName" TEXT NOT NULL,
    "lastName" TEXT NOT NULL,
    "divisions" JSONB NOT NULL,
    "culture" TEXT,
    "calendar" TEXT,
    "attributes" JSONB,

    CONSTRAINT "Employee_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "cases"."Task" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "name" TEXT NOT NULL,
    "nameLocalizations" JSONB,
    "category" TEXT,
    "instruction" TEXT NOT NULL,
    "scheduledUserId" INTEGER,
    "scheduled" BIGINT NOT NULL,
    "completedUserId" INTEGER,
    "completed" BIGINT,
    "attributes" JSONB,

    CONSTRAINT "Task_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "cases"."Log" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "level" TEXT NOT NULL,
    "message" TEXT NOT NULL,
    "user" TEXT,
    "error" TEXT,
    "comment" TEXT,
    "owner" TEXT,
    "ownerType" TEXT,

    CONSTRAINT "Log_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "payruns"."Payrun" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "payrollId" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "nameLocalizations" JSONB,
    "defaultReason" TEXT,
    "defaultReasonLocalizations" JSONB,
    "language" TEXT,
    "startExpression" TEXT,
    "employeeAvailableExpression" TEXT,
    "employeeStartExpression" TEXT,
    "employeeEndExpression" TEXT,
    "wageTypeAvailableExpression" TEXT,
    "endExpression" TEXT,
    "retroBackCycles" INTEGER NOT NULL,

    CONSTRAINT "Payrun_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "payruns"."PayrunParameter" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "payrunId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "name" TEXT NOT NULL,
    "nameLocalizations" JSONB,
    "description" TEXT,
    "descriptionLocalizations" JSONB,
    "mandatory" BOOLEAN NOT NULL,
    "value" TEXT,
    "valueType" TEXT NOT NULL,
    "attributes" JSONB,

    CONSTRAINT "PayrunParameter_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "payruns"."Webhook" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "name" TEXT NOT NULL,
    "receiverAddress" TEXT NOT NULL,
    "action" TEXT NOT NULL,
    "attributes" JSONB,

    CONSTRAINT "Webhook_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "regulations"."Calendar" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "name" TEXT NOT NULL,
    "nameLocalizations" JSONB,
    "cycleTimeUnit" TEXT NOT NULL,
    "periodTimeUnit" TEXT NOT NULL,
    "timeMap" TEXT NOT NULL,
    "firstMonthOfYear" TEXT NOT NULL,
    "periodDayCount" DECIMAL,
    "yearWeekRule" TEXT,
    "firstDayOfWeek" TEXT,
    "weekMode" TEXT NOT NULL,
    "workMonday" BOOLEAN NOT NULL,
    "workTuesday" BOOLEAN NOT NULL,
    "workWednesday" BOOLEAN NOT NULL,
    "workThursday" BOOLEAN NOT NULL,
    "workFriday" BOOLEAN NOT NULL,
    "workSaturday" BOOLEAN NOT NULL,
    "workSunday" BOOLEAN NOT NULL,
    "attributes" JSONB,

    CONSTRAINT "Calendar_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "regulations"."Regulation" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "name" TEXT NOT NULL,
    "nameLocalizations" JSONB,
    "namespace" TEXT,
    "version" INTEGER NOT NULL,
    "sharedRegulation" BOOLEAN NOT NULL,
    "validFrom" BIGINT,
    "owner" TEXT,
    "description" TEXT,
    "descriptionLocalizations" JSONB,
    "baseRegulations" JSONB NOT NULL,
    "language" TEXT,
    "attributes" JSONB,

    CONSTRAINT "Regulation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "regulations"."Script" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "regulationId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "name" TEXT NOT NULL,
    "functionTypes" JSONB NOT NULL,
    "value" TEXT NOT NULL,
    "language" TEXT,
    "overrideType" TEXT NOT NULL,

    CONSTRAINT "Script_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "regulations"."Case" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "regulationId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "name" TEXT NOT NULL,
    "nameLocalizations" JSONB,
    "caseType" TEXT NOT NULL,
    "nameSynonyms" JSONB NOT NULL,
    "description" TEXT,
    "descriptionLocalizations" JSONB,
    "defaultReason" TEXT,
    "defaultReasonLocalizations" JSONB,
    "baseCase" TEXT,
    "baseCaseFields" JSONB NOT NULL,
    "overrideType" TEXT NOT NULL,
    "cancellationType" TEXT NOT NULL,
    "hidden" BOOLEAN NOT NULL,
    "availableExpression" TEXT,
    "availableActions" JSONB NOT NULL,
    "language" TEXT,
    "buildExpression" TEXT,
    "validateExpression" TEXT,
    "buildActions" JSONB NOT NULL,
    "validateActions" JSONB NOT NULL,
    "lookups" JSONB NOT NULL,
    "slots" JSONB NOT NULL,
    "clusters" JSONB NOT NULL,
    "attributes" JSONB,

    CONSTRAINT "Case_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "regulations"."CaseField" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "caseId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "name" TEXT NOT NULL,
    "nameLocalizations" JSONB,
    "description" TEXT,
    "descriptionLocalizations" JSONB,
    "valueType" TEXT NOT NULL,
    "valueScope" TEXT NOT NULL,
    "timeType" TEXT NOT NULL,
    "timeUnit" TEXT NOT NULL,
    "periodAggregation" TEXT NOT NULL,
    "overrideType" TEXT NOT NULL,
    "cancellationMode" TEXT NOT NULL,
    "valueCreationMode" TEXT NOT NULL,
    "culture" TEXT,
    "valueMandatory" BOOLEAN NOT NULL,
    "order" INTEGER NOT NULL,
    "startDateType" TEXT NOT NULL,
    "endDateType" TEXT NOT NULL,
    "endMandatory" BOOLEAN NOT NULL,
    "defaultStart" TEXT,
    "defaultEnd" TEXT,
    "defaultValue" TEXT,
    "tags" JSONB NOT NULL,
    "lookupSettings" JSONB,
    "clusters" JSONB NOT NULL,
    "attributes" JSONB,
    "valueAttributes" JSONB,

    CONSTRAINT "CaseField_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "regulations"."CaseRelation" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "regulationId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "sourceCaseName" TEXT NOT NULL,
    "sourceCaseNameLocalizations" JSONB,
    "sourceCaseSlot" TEXT,
    "sourceCaseSlotLocalizations" JSONB,
    "targetCaseName" TEXT NOT NULL,
    "targetCaseNameLocalizations" JSONB,
    "targetCaseSlot" TEXT,
    "targetCaseSlotLocalizations" JSONB,
    "language" TEXT,
    "buildExpression" TEXT,
    "validateExpression" TEXT,
    "buildActions" JSONB NOT NULL,
    "validateActions" JSONB NOT NULL,
    "overrideType" TEXT NOT NULL,
    "order" INTEGER NOT NULL,
    "clusters" JSONB NOT NULL,
    "attributes" JSONB,

    CONSTRAINT "CaseRelation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "regulations"."Collector" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "regulationId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "name" TEXT NOT NULL,
    "nameLocalizations" JSONB,
    "collectMode" TEXT NOT NULL,
    "negated" BOOLEAN NOT NULL,
    "overrideType" TEXT NOT NULL,
    "valueType" TEXT,
    "culture" TEXT,
    "collectorGroups" JSONB NOT NULL,
    "threshold" DECIMAL,
    "minResult" DECIMAL,
    "maxResult" DECIMAL,
    "language" TEXT,
    "startExpression" TEXT,
    "applyExpression" TEXT,
    "endExpression" TEXT,
    "startActions" JSONB NOT NULL,
    "applyActions" JSONB NOT NULL,
    "endActions" JSONB NOT NULL,
    "clusters" JSONB NOT NULL,
    "attributes" JSONB,

    CONSTRAINT "Collector_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "regulations"."WageType" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "regulationId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "wageTypeNumber" DECIMAL NOT NULL,
    "name" TEXT NOT NULL,
    "nameLocalizations" JSONB,
    "description" TEXT,
    "descriptionLocalizations" JSONB,
    "overrideType" TEXT NOT NULL,
    "valueType" TEXT,
    "calendar" TEXT,
    "culture" TEXT,
    "language" TEXT,
    "valueExpression" TEXT,
    "resultExpression" TEXT,
    "valueActions" JSONB NOT NULL,
    "resultActions" JSONB NOT NULL,
    "collectors" JSONB NOT NULL,
    "collectorGroups" JSONB NOT NULL,
    "clusters" JSONB NOT NULL,
    "attributes" JSONB,

    CONSTRAINT "WageType_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "regulations"."Lookup" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "regulationId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "name" TEXT NOT NULL,
    "nameLocalizations" JSONB,
    "description" TEXT,
    "descriptionLocalizations" JSONB,
    "rangeMode" TEXT NOT NULL,
    "rangeSize" DECIMAL,
    "overrideType" TEXT NOT NULL,
    "attributes" JSONB,
    "rowsVersion" UUID NOT NULL DEFAULT gen_random_uuid(),

    CONSTRAINT "Lookup_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "regulations"."LookupValue" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "lookupId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "key" TEXT NOT NULL,
    "rangeValue" DECIMAL,
    "value" TEXT,
    "valueLocalizations" JSONB,
    "overrideType" TEXT NOT NULL,

    CONSTRAINT "LookupValue_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "regulations"."Report" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "regulationId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "name" TEXT NOT NULL,
    "nameLocalizations" JSONB,
    "description" TEXT,
    "descriptionLocalizations" JSONB,
    "category" TEXT,
    "attributeMode" TEXT NOT NULL,
    "userType" TEXT NOT NULL,
    "reportIsolation" TEXT NOT NULL,
    "language" TEXT,
    "buildExpression" TEXT,
    "startExpression" TEXT,
    "endExpression" TEXT,
    "overrideType" TEXT NOT NULL,
    "queries" JSONB,
    "relations" JSONB NOT NULL,
    "clusters" JSONB NOT NULL,
    "attributes" JSONB,

    CONSTRAINT "Report_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "regulations"."ReportParameter" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "reportId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "name" TEXT NOT NULL,
    "nameLocalizations" JSONB,
    "description" TEXT,
    "descriptionLocalizations" JSONB,
    "mandatory" BOOLEAN NOT NULL,
    "hidden" BOOLEAN NOT NULL,
    "value" TEXT,
    "valueType" TEXT NOT NULL,
    "parameterType" TEXT NOT NULL,
    "overrideType" TEXT NOT NULL,
    "attributes" JSONB,

    CONSTRAINT "ReportParameter_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "regulations"."ReportTemplate" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "reportId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "name" TEXT NOT NULL,
    "culture" TEXT NOT NULL,
    "content" TEXT,
    "contentType" TEXT,
    "schema" TEXT,
    "resource" TEXT,
    "overrideType" TEXT NOT NULL,
    "attributes" JSONB,

    CONSTRAINT "ReportTemplate_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "regulations"."RegulationShare" (
    "id" SERIAL NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "providerTenantId" INTEGER NOT NULL,
    "providerRegulationId" INTEGER NOT NULL,
    "consumerTenantId" INTEGER NOT NULL,
    "consumerDivisionId" INTEGER,
    "isolationLevel" TEXT NOT NULL,
    "attributes" JSONB,

    CONSTRAINT "RegulationShare_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "regulations"."Payroll" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "name" TEXT NOT NULL,
    "nameLocalizations" JSONB,
    "description" TEXT,
    "descriptionLocalizations" JSONB,
    "divisionId" INTEGER NOT NULL,
    "clusterSetCase" TEXT,
    "clusterSetCaseField" TEXT,
    "clusterSetCollector" TEXT,
    "clusterSetCollectorRetro" TEXT,
    "clusterSetWageType" TEXT,
    "clusterSetWageTypeRetro" TEXT,
    "clusterSetCaseValue" TEXT,
    "clusterSetWageTypePeriod" TEXT,
    "clusterSets" JSONB NOT NULL,
    "attributes" JSONB,

    CONSTRAINT "Payroll_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "regulations"."PayrollLayer" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "payrollId" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "created" BIGINT NOT NULL,
    "updated" BIGINT NOT NULL,
    "regulationName" TEXT NOT NULL,
    "level" INTEGER NOT NULL,
    "priority" INTEGER NOT NULL,
    "attributes" JSONB,

    CONSTRAINT "PayrollLayer_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "CaseChange_tenantId_idx" ON "cases"."CaseChange"("tenantId");

-- CreateIndex
CREATE INDEX "CaseChange_employeeId_idx" ON "cases"."CaseChange"("employeeId");

-- CreateIndex
CREATE INDEX "CaseValue_caseChangeId_idx" ON "cases"."CaseValue"("caseChangeId");

-- CreateIndex
CREATE UNIQUE INDEX "CaseValue_moment_key" ON "cases"."CaseValue"("tenantId", "employeeId", "caseFieldName", "caseSlot", "divisionId", "created") NULLS NOT DISTINCT;

-- CreateIndex
CREATE INDEX "CaseDocument_caseValueId_idx" ON "cases"."CaseDocument"("caseValueId");

-- CreateIndex
CREATE INDEX "DeletedCaseChange_tenantId_idx" ON "cases"."DeletedCaseChange"("tenantId");

-- CreateIndex
CREATE INDEX "PayrunJob_tenantId_divisionId_parentJobId_idx" ON "payruns"."PayrunJob"("tenantId", "divisionId", "parentJobId");

-- CreateIndex
CREATE INDEX "PayrunJob_payrunId_idx" ON "payruns"."PayrunJob"("payrunId");

-- CreateIndex
CREATE INDEX "PayrunJob_parentJobId_idx" ON "payruns"."PayrunJob"("parentJobId");

-- CreateIndex
CREATE INDEX "PayrunJob_employeeId_idx" ON "payruns"."PayrunJob"("employeeId");

-- CreateIndex
CREATE INDEX "PayrunJob_jobEnd_idx" ON "payruns"."PayrunJob"("jobEnd");

-- CreateIndex
CREATE INDEX "JobFailure_jobId_idx" ON "payruns"."JobFailure"("jobId");

-- CreateIndex
CREATE INDEX "JobStatusChange_jobId_revision_idx" ON "payruns"."JobStatusChange"("jobId", "revision");

-- CreateIndex
CREATE INDEX "DeletedJob_tenantId_idx" ON "payruns"."DeletedJob"("tenantId");

-- CreateIndex
CREATE UNIQUE INDEX "ResultLayout_tenantId_hash_key" ON "payruns"."ResultLayout"("tenantId", "hash");

-- CreateIndex
CREATE INDEX "PackedResult_employeeId_idx" ON "payruns"."PackedResult"("employeeId");

-- CreateIndex
CREATE UNIQUE INDEX "PackedResult_jobId_employeeId_key" ON "payruns"."PackedResult"("jobId", "employeeId");

-- CreateIndex
CREATE INDEX "ScheduledJob_jobId_idx" ON "payruns"."ScheduledJob"("jobId");

-- CreateIndex
CREATE INDEX "ScheduledJob_tenantId_idx" ON "payruns"."ScheduledJob"("tenantId");

-- CreateIndex
CREATE UNIQUE INDEX "Tenant_identifier_key" ON "cases"."Tenant"("identifier");

-- CreateIndex
CREATE UNIQUE INDEX "User_tenantId_identifier_key" ON "cases"."User"("tenantId", "identifier");

-- CreateIndex
CREATE UNIQUE INDEX "Division_tenantId_name_key" ON "cases"."Division"("tenantId", "name");

-- CreateIndex
CREATE UNIQUE INDEX "Employee_tenantId_identifier_key" ON "cases"."Employee"("tenantId", "identifier");

-- CreateIndex
CREATE INDEX "Task_tenantId_idx" ON "cases"."Task"("tenantId");

-- CreateIndex
CREATE INDEX "Log_tenantId_idx" ON "cases"."Log"("tenantId");

-- CreateIndex
CREATE UNIQUE INDEX "Payrun_tenantId_name_key" ON "payruns"."Payrun"("tenantId", "name");

-- CreateIndex
CREATE UNIQUE INDEX "PayrunParameter_payrunId_name_key" ON "payruns"."PayrunParameter"("payrunId", "name");

-- CreateIndex
CREATE UNIQUE INDEX "Webhook_tenantId_name_key" ON "payruns"."Webhook"("tenantId", "name");

-- CreateIndex
CREATE UNIQUE INDEX "Calendar_tenantId_name_key" ON "regulations"."Calendar"("tenantId", "name");

-- CreateIndex
CREATE UNIQUE INDEX "Regulation_tenantId_name_validFrom_key" ON "regulations"."Regulation"("tenantId", "name", "validFrom") NULLS NOT DISTINCT;

-- CreateIndex
CREATE UNIQUE INDEX "Script_regulationId_name_key" ON "regulations"."Script"("regulationId", "name");

-- CreateIndex
CREATE UNIQUE INDEX "Case_regulationId_name_key" ON "regulations"."Case"("regulationId", "name");

-- CreateIndex
CREATE UNIQUE INDEX "CaseField_caseId_name_key" ON "regulations"."CaseField"("caseId", "name");

-- CreateIndex
CREATE UNIQUE INDEX "CaseRelation_regulationId_sourceCaseName_sourceCaseSlot_tar_key" ON "regulations"."CaseRelation"("regulationId", "sourceCaseName", "sourceCaseSlot", "targetCaseName", "targetCaseSlot") NULLS NOT DISTINCT;

-- CreateIndex
CREATE UNIQUE INDEX "Collector_regulationId_name_key" ON "regulations"."Collector"("regulationId", "name");

-- CreateIndex
CREATE UNIQUE INDEX "WageType_regulationId_wageTypeNumber_key" ON "regulations"."WageType"("regulationId", "wageTypeNumber");

-- CreateIndex
CREATE UNIQUE INDEX "Lookup_regulationId_name_key" ON "regulations"."Lookup"("regulationId", "name");

-- CreateIndex
CREATE UNIQUE INDEX "LookupValue_lookupId_key_rangeValue_key" ON "regulations"."LookupValue"("lookupId", "key", "rangeValue") NULLS NOT DISTINCT;

-- CreateIndex
CREATE UNIQUE INDEX "Report_regulationId_name_key" ON "regulations"."Report"("regulationId", "name");

-- CreateIndex
CREATE UNIQUE INDEX "ReportParameter_reportId_name_key" ON "regulations"."ReportParameter"("reportId", "name");

-- CreateIndex
CREATE UNIQUE INDEX "ReportTemplate_reportId_culture_key" ON "regulations"."ReportTemplate"("reportId", "culture");

-- CreateIndex
CREATE UNIQUE INDEX "RegulationShare_providerRegulationId_consumerTenantId_consu_key" ON "regulations"."RegulationShare"("providerRegulationId", "consumerTenantId", "consumerDivisionId") NULLS NOT DISTINCT;

-- CreateIndex
CREATE UNIQUE INDEX "Payroll_tenantId_name_key" ON "regulations"."Payroll"("tenantId", "name");

-- CreateIndex
CREATE UNIQUE INDEX "PayrollLayer_payrollId_regulationName_key" ON "regulations"."PayrollLayer"("payrollId", "regulationName");

-- AddForeignKey
ALTER TABLE "cases"."CaseRevision" ADD CONSTRAINT "CaseRevision_tenantId_fkey" FOREIGN KEY ("tenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "cases"."CaseChange" ADD CONSTRAINT "CaseChange_tenantId_fkey" FOREIGN KEY ("tenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "cases"."CaseChange" ADD CONSTRAINT "CaseChange_employeeId_fkey" FOREIGN KEY ("employeeId") REFERENCES "cases"."Employee"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "cases"."CaseChange" ADD CONSTRAINT "CaseChange_userId_fkey" FOREIGN KEY ("userId") REFERENCES "cases"."User"("id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "cases"."CaseChange" ADD CONSTRAINT "CaseChange_divisionId_fkey" FOREIGN KEY ("divisionId") REFERENCES "cases"."Division"("id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "cases"."CaseValue" ADD CONSTRAINT "CaseValue_caseChangeId_fkey" FOREIGN KEY ("caseChangeId") REFERENCES "cases"."CaseChange"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "cases"."CaseDocument" ADD CONSTRAINT "CaseDocument_caseValueId_fkey" FOREIGN KEY ("caseValueId") REFERENCES "cases"."CaseValue"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "cases"."DeletedCaseChange" ADD CONSTRAINT "DeletedCaseChange_tenantId_fkey" FOREIGN KEY ("tenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payruns"."PayrunJob" ADD CONSTRAINT "PayrunJob_parentJobId_fkey" FOREIGN KEY ("parentJobId") REFERENCES "payruns"."PayrunJob"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payruns"."PayrunJob" ADD CONSTRAINT "PayrunJob_tenantId_fkey" FOREIGN KEY ("tenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payruns"."PayrunJob" ADD CONSTRAINT "PayrunJob_payrunId_fkey" FOREIGN KEY ("payrunId") REFERENCES "payruns"."Payrun"("id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payruns"."PayrunJob" ADD CONSTRAINT "PayrunJob_createdUserId_fkey" FOREIGN KEY ("createdUserId") REFERENCES "cases"."User"("id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payruns"."PayrunJob" ADD CONSTRAINT "PayrunJob_employeeId_fkey" FOREIGN KEY ("employeeId") REFERENCES "cases"."Employee"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payruns"."JobInput" ADD CONSTRAINT "JobInput_jobId_fkey" FOREIGN KEY ("jobId") REFERENCES "payruns"."PayrunJob"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payruns"."JobBatch" ADD CONSTRAINT "JobBatch_jobId_fkey" FOREIGN KEY ("jobId") REFERENCES "payruns"."PayrunJob"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payruns"."JobFailure" ADD CONSTRAINT "JobFailure_jobId_fkey" FOREIGN KEY ("jobId") REFERENCES "payruns"."PayrunJob"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payruns"."JobStatusChange" ADD CONSTRAINT "JobStatusChange_jobId_fkey" FOREIGN KEY ("jobId") REFERENCES "payruns"."PayrunJob"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payruns"."ResultRevision" ADD CONSTRAINT "ResultRevision_tenantId_fkey" FOREIGN KEY ("tenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payruns"."DeletedJob" ADD CONSTRAINT "DeletedJob_tenantId_fkey" FOREIGN KEY ("tenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payruns"."Plan" ADD CONSTRAINT "Plan_tenantId_fkey" FOREIGN KEY ("tenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payruns"."PlanLookup" ADD CONSTRAINT "PlanLookup_tenantId_fkey" FOREIGN KEY ("tenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payruns"."ResultLayout" ADD CONSTRAINT "ResultLayout_tenantId_fkey" FOREIGN KEY ("tenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payruns"."PackedResult" ADD CONSTRAINT "PackedResult_jobId_fkey" FOREIGN KEY ("jobId") REFERENCES "payruns"."PayrunJob"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payruns"."PackedResult" ADD CONSTRAINT "PackedResult_employeeId_fkey" FOREIGN KEY ("employeeId") REFERENCES "cases"."Employee"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payruns"."ScheduledJob" ADD CONSTRAINT "ScheduledJob_sequenceId_fkey" FOREIGN KEY ("sequenceId") REFERENCES "payruns"."JobSequence"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payruns"."ScheduledJob" ADD CONSTRAINT "ScheduledJob_tenantId_fkey" FOREIGN KEY ("tenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "cases"."User" ADD CONSTRAINT "User_tenantId_fkey" FOREIGN KEY ("tenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "cases"."Division" ADD CONSTRAINT "Division_tenantId_fkey" FOREIGN KEY ("tenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "cases"."Employee" ADD CONSTRAINT "Employee_tenantId_fkey" FOREIGN KEY ("tenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "cases"."Task" ADD CONSTRAINT "Task_tenantId_fkey" FOREIGN KEY ("tenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "cases"."Log" ADD CONSTRAINT "Log_tenantId_fkey" FOREIGN KEY ("tenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payruns"."Payrun" ADD CONSTRAINT "Payrun_tenantId_fkey" FOREIGN KEY ("tenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payruns"."Payrun" ADD CONSTRAINT "Payrun_payrollId_fkey" FOREIGN KEY ("payrollId") REFERENCES "regulations"."Payroll"("id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payruns"."PayrunParameter" ADD CONSTRAINT "PayrunParameter_payrunId_fkey" FOREIGN KEY ("payrunId") REFERENCES "payruns"."Payrun"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payruns"."Webhook" ADD CONSTRAINT "Webhook_tenantId_fkey" FOREIGN KEY ("tenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."Calendar" ADD CONSTRAINT "Calendar_tenantId_fkey" FOREIGN KEY ("tenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."Regulation" ADD CONSTRAINT "Regulation_tenantId_fkey" FOREIGN KEY ("tenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."Script" ADD CONSTRAINT "Script_regulationId_fkey" FOREIGN KEY ("regulationId") REFERENCES "regulations"."Regulation"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."Case" ADD CONSTRAINT "Case_regulationId_fkey" FOREIGN KEY ("regulationId") REFERENCES "regulations"."Regulation"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."CaseField" ADD CONSTRAINT "CaseField_caseId_fkey" FOREIGN KEY ("caseId") REFERENCES "regulations"."Case"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."CaseRelation" ADD CONSTRAINT "CaseRelation_regulationId_fkey" FOREIGN KEY ("regulationId") REFERENCES "regulations"."Regulation"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."Collector" ADD CONSTRAINT "Collector_regulationId_fkey" FOREIGN KEY ("regulationId") REFERENCES "regulations"."Regulation"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."WageType" ADD CONSTRAINT "WageType_regulationId_fkey" FOREIGN KEY ("regulationId") REFERENCES "regulations"."Regulation"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."Lookup" ADD CONSTRAINT "Lookup_regulationId_fkey" FOREIGN KEY ("regulationId") REFERENCES "regulations"."Regulation"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."LookupValue" ADD CONSTRAINT "LookupValue_lookupId_fkey" FOREIGN KEY ("lookupId") REFERENCES "regulations"."Lookup"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."Report" ADD CONSTRAINT "Report_regulationId_fkey" FOREIGN KEY ("regulationId") REFERENCES "regulations"."Regulation"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."ReportParameter" ADD CONSTRAINT "ReportParameter_reportId_fkey" FOREIGN KEY ("reportId") REFERENCES "regulations"."Report"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."ReportTemplate" ADD CONSTRAINT "ReportTemplate_reportId_fkey" FOREIGN KEY ("reportId") REFERENCES "regulations"."Report"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."RegulationShare" ADD CONSTRAINT "RegulationShare_providerRegulationId_fkey" FOREIGN KEY ("providerRegulationId") REFERENCES "regulations"."Regulation"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."RegulationShare" ADD CONSTRAINT "RegulationShare_consumerTenantId_fkey" FOREIGN KEY ("consumerTenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."RegulationShare" ADD CONSTRAINT "RegulationShare_consumerDivisionId_fkey" FOREIGN KEY ("consumerDivisionId") REFERENCES "cases"."Division"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."Payroll" ADD CONSTRAINT "Payroll_tenantId_fkey" FOREIGN KEY ("tenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."Payroll" ADD CONSTRAINT "Payroll_divisionId_fkey" FOREIGN KEY ("divisionId") REFERENCES "cases"."Division"("id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regulations"."PayrollLayer" ADD CONSTRAINT "PayrollLayer_payrollId_fkey" FOREIGN KEY ("payrollId") REFERENCES "regulations"."Payroll"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Ticks as a timestamp, cut to microseconds.
CREATE FUNCTION "platform"."timestamp_of"(ticks bigint) RETURNS timestamptz
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN (
    DATE '0001-01-01' + (ticks / 864000000000)::int + (ticks % 864000000000 / 10) * INTERVAL '1 microsecond'
) AT TIME ZONE 'UTC';

-- For analysts: one row for each wage type and collector result of the jobs that count.
CREATE VIEW "payruns"."ResultValue" AS
SELECT
    job."tenantId",
    job."divisionId",
    job."payrunId",
    job."id" AS "jobId",
    job."name" AS "jobName",
    job."parentJobId",
    root."jobStatus",
    job."forecast",
    job."periodName",
    "platform"."timestamp_of"(job."periodStart") AS "periodStart",
    "platform"."timestamp_of"(job."periodEnd") AS "periodEnd",
    result."id" AS "resultId",
    "platform"."timestamp_of"(result."created") AS "created",
    result."employeeId",
    employee."identifier" AS "employeeIdentifier",
    CASE WHEN figure."definition" ? 'wageTypeNumber' THEN 'WageType' ELSE 'Collector' END AS "kind",
    (figure."definition" ->> 'wageTypeNumber')::numeric AS "wageTypeNumber",
    figure."definition" ->> 'name' AS "name",
    result."amounts"[figure."position"] AS "value"
FROM "payruns"."PackedResult" AS result
    JOIN "payruns"."PayrunJob" AS job ON job."id" = result."jobId"
    JOIN "payruns"."PayrunJob" AS root ON root."id" = coalesce(job."parentJobId", job."id")
    JOIN "cases"."Employee" AS employee ON employee."id" = result."employeeId"
    JOIN "payruns"."ResultLayout" AS layout ON layout."id" = result."layoutId"
    CROSS JOIN jsonb_array_elements((layout."content" -> 'wageTypes') || (layout."content" -> 'collectors'))
        WITH ORDINALITY AS figure ("definition", "position")
WHERE root."jobEnd" IS NOT NULL
    AND root."jobStatus" NOT IN ('Abort', 'Cancel')
    AND result."amounts"[figure."position"] IS NOT NULL;
